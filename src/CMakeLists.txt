include(GNUInstallDirs)
add_subdirectory(leaptime)

find_package(PkgConfig REQUIRED)
pkg_check_modules(TACHOLOG_DEPS REQUIRED zlib jansson inih sqlite3 libcrypto glib-2.0>=2.68)
pkg_check_modules(TACHOLOG_GRAPHICS REQUIRED pangocairo) # not linked: see report/pdf/graphics.h
find_library(TACHOLOG_CSV_LIBRARY csv REQUIRED)
cmake_path(GET TACHOLOG_CSV_LIBRARY PARENT_PATH csv_folder)
set(engine_libraries ${TACHOLOG_DEPS_LIBRARIES} csv pthread m ${CMAKE_DL_LIBS})
set(engine_library_folders ${TACHOLOG_DEPS_LIBRARY_DIRS} ${csv_folder})

# What code inside the project needs to use the engine's own headers.
add_library(tacholog_internal INTERFACE)
target_include_directories(tacholog_internal INTERFACE ${PROJECT_SOURCE_DIR}/include .)
target_include_directories(tacholog_internal SYSTEM INTERFACE ${TACHOLOG_DEPS_INCLUDE_DIRS}
                           ${TACHOLOG_GRAPHICS_INCLUDE_DIRS})
target_compile_definitions(tacholog_internal INTERFACE _XOPEN_SOURCE=700 _DEFAULT_SOURCE
                           _FILE_OFFSET_BITS=64 TL_VERSION="${PROJECT_VERSION}")

file(GLOB_RECURSE engine_sources CONFIGURE_DEPENDS *.c)
list(FILTER engine_sources EXCLUDE REGEX "/src/(leaptime|cli|packaging)/[^/]*$")

file(GLOB_RECURSE embedded_files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}
     *.html *.css *.js *.sql)
foreach(file IN LISTS embedded_files)
  string(MAKE_C_IDENTIFIER "tl_${file}" name)
  add_custom_command(
    OUTPUT ${name}.c
    COMMAND ${CMAKE_COMMAND} -DNAME=${name} -DFROM=${CMAKE_CURRENT_SOURCE_DIR}/${file}
            -DTO=${name}.c -P ${CMAKE_CURRENT_SOURCE_DIR}/cmake/embed.cmake
    DEPENDS ${file} cmake/embed.cmake
    VERBATIM)
  list(APPEND engine_sources ${CMAKE_CURRENT_BINARY_DIR}/${name}.c)
endforeach()

include(evidence/source_digest.cmake)

add_library(tacholog_objects OBJECT ${engine_sources})
set_target_properties(tacholog_objects PROPERTIES POSITION_INDEPENDENT_CODE ON
                      C_VISIBILITY_PRESET hidden)
target_link_libraries(tacholog_objects PRIVATE tacholog_internal)

add_library(tacholog STATIC $<TARGET_OBJECTS:tacholog_objects>)
add_library(tacholog_shared SHARED $<TARGET_OBJECTS:tacholog_objects>)
target_link_libraries(tacholog PUBLIC leaptime PRIVATE ${engine_libraries})
target_link_libraries(tacholog_shared PUBLIC leaptime_shared PRIVATE ${engine_libraries})
target_link_directories(tacholog INTERFACE $<BUILD_INTERFACE:${engine_library_folders}>)
target_link_directories(tacholog_shared PRIVATE ${engine_library_folders})
set_target_properties(tacholog_shared PROPERTIES OUTPUT_NAME tacholog INSTALL_RPATH $ORIGIN
                      VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
foreach(library tacholog tacholog_shared)
  add_library(tacholog::${library} ALIAS ${library})
  target_include_directories(${library} INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
                             $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
endforeach()

file(GLOB command_sources CONFIGURE_DEPENDS cli/*.c)
list(FILTER command_sources EXCLUDE REGEX "/main\\.c$")
add_library(tacholog_commands OBJECT ${command_sources})
target_link_libraries(tacholog_commands PUBLIC tacholog_internal)

add_executable(tacholog_command cli/main.c)
set_target_properties(tacholog_command PROPERTIES OUTPUT_NAME tacholog
                      RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(tacholog_command PRIVATE tacholog_commands tacholog)

add_subdirectory(packaging)
