cmake_minimum_required(VERSION 3.21)
project(tacholog VERSION 0.1.1 LANGUAGES C
        DESCRIPTION "Drivers' hours analysis of second-resolution logs and tachograph downloads")

option(TACHOLOG_TESTS "Build the tests, if cmocka is there" ${PROJECT_IS_TOP_LEVEL})
option(TACHOLOG_WERROR "Treat warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
add_compile_options(-Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes
                    -Wformat=2 -Wno-format-nonliteral -Wvla $<$<BOOL:${TACHOLOG_WERROR}>:-Werror>)

add_subdirectory(src)

if(TACHOLOG_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
