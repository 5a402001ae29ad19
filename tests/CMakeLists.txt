find_package(PkgConfig REQUIRED)
pkg_check_modules(CMOCKA IMPORTED_TARGET cmocka)
if(NOT CMOCKA_FOUND)
  message(STATUS "cmocka is missing, so no tests are built")
  return()
endif()

# The strict conversion warnings are for the product; cmocka's macros trip them.
add_compile_options(-Wno-conversion -Wno-sign-conversion)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.c spec/*.c)
add_library(test_support STATIC ${support_sources})
target_include_directories(test_support PUBLIC .)
target_compile_definitions(test_support PUBLIC PROJECT_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(test_support PUBLIC tacholog tacholog_internal PkgConfig::CMOCKA)

# tests/DIR/test_NAME.c is the cmocka program DIR_NAME.
file(GLOB unit_tests CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */test_*.c)
foreach(file IN LISTS unit_tests)
  string(REGEX REPLACE "/test_(.*)\\.c" "_\\1" name ${file})
  add_executable(${name} ${file})
  target_link_libraries(${name} PRIVATE test_support)
  add_test(NAME ${name} COMMAND ${name})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT
                       LSAN_OPTIONS=suppressions=${CMAKE_CURRENT_SOURCE_DIR}/support/leaks.supp)
endforeach()

# tests/cli/NAME.sh is the command test cli_NAME.
file(GLOB command_tests CONFIGURE_DEPENDS cli/*.sh)
foreach(file IN LISTS command_tests)
  cmake_path(GET file STEM name)
  add_test(NAME cli_${name} COMMAND bash ${file} $<TARGET_FILE:tacholog_command>)
  set_tests_properties(cli_${name} PROPERTIES SKIP_RETURN_CODE 77)
endforeach()

# A folder with other needs brings its own CMakeLists.txt.
file(GLOB other_lists CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(file IN LISTS other_lists)
  cmake_path(GET file PARENT_PATH folder)
  add_subdirectory(${folder})
endforeach()

# tests/bench/NAME.c is the program bench_NAME, built when a benchmark asks for it.
file(GLOB bench_programs CONFIGURE_DEPENDS bench/*.c)
foreach(file IN LISTS bench_programs)
  cmake_path(GET file STEM name)
  add_executable(bench_${name} EXCLUDE_FROM_ALL ${file})
  target_link_libraries(bench_${name} PRIVATE test_support)
endforeach()

# tests/fuzz/NAME.c is the libFuzzer target fuzz_NAME, under the fuzz preset.
if(CMAKE_C_FLAGS MATCHES "fuzzer-no-link")
  file(GLOB fuzzers CONFIGURE_DEPENDS fuzz/*.c)
  add_custom_target(fuzzers)
  foreach(file IN LISTS fuzzers)
    cmake_path(GET file STEM name)
    add_executable(fuzz_${name} ${file})
    target_link_libraries(fuzz_${name} PRIVATE test_support -fsanitize=fuzzer)
    add_dependencies(fuzzers fuzz_${name})
  endforeach()
endif()
