# Another project, which builds PROGRAM against LIBRARY: the installed one, or with REPOSITORY a
# fetched one.
cmake_minimum_required(VERSION 3.21)
project(consumer LANGUAGES C)

if(REPOSITORY)
  include(FetchContent)
  if(LIBRARY STREQUAL leaptime)
    set(part SOURCE_SUBDIR src/leaptime)
  endif()
  FetchContent_Declare(${LIBRARY} GIT_REPOSITORY ${REPOSITORY} GIT_TAG ${COMMIT} ${part})
  FetchContent_MakeAvailable(${LIBRARY})
else()
  find_package(${LIBRARY} 0.1 REQUIRED)
endif()

add_executable(static ${PROGRAM})
add_executable(shared ${PROGRAM})
target_link_libraries(static PRIVATE ${LIBRARY}::${LIBRARY})
target_link_libraries(shared PRIVATE ${LIBRARY}::${LIBRARY}_shared)
