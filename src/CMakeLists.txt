add_subdirectory(leaptime)

find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(TACHOLOG_DEPS REQUIRED IMPORTED_TARGET GLOBAL
                  zlib jansson inih sqlite3 libcrypto glib-2.0>=2.68 pangocairo)
find_library(TACHOLOG_CSV_LIBRARY csv REQUIRED)

file(GLOB_RECURSE engine_sources CONFIGURE_DEPENDS *.c)
list(FILTER engine_sources EXCLUDE REGEX "/src/(leaptime|cli)/[^/]*$")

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

include(evidence/source_digest.cmake OPTIONAL)

add_library(tacholog STATIC ${engine_sources})
set_target_properties(tacholog PROPERTIES POSITION_INDEPENDENT_CODE ON C_VISIBILITY_PRESET hidden)
target_include_directories(tacholog PUBLIC ${PROJECT_SOURCE_DIR}/include .)
target_compile_definitions(tacholog PUBLIC _XOPEN_SOURCE=700 _DEFAULT_SOURCE _FILE_OFFSET_BITS=64
                           TL_VERSION="${PROJECT_VERSION}")
target_link_libraries(tacholog PUBLIC leaptime PkgConfig::TACHOLOG_DEPS ${TACHOLOG_CSV_LIBRARY}
                      Threads::Threads m)

file(GLOB command_sources CONFIGURE_DEPENDS cli/*.c)
file(GLOB command_files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/cli cli/cmd_*.c)
list(TRANSFORM command_files REPLACE "cmd_(.*)\\.c" "COMMAND(cli_\\1_command)\n")
string(JOIN "" command_list ${command_files})
file(CONFIGURE OUTPUT command_list.h CONTENT "@command_list@" @ONLY)
add_executable(tacholog_command ${command_sources})
set_target_properties(tacholog_command PROPERTIES OUTPUT_NAME tacholog
                      RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_include_directories(tacholog_command PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(tacholog_command PRIVATE tacholog)
