# Builds as part of tacholog, or alone: cmake -S src/leaptime -B build
cmake_minimum_required(VERSION 3.16)
project(leaptime VERSION 0.1.1 DESCRIPTION "UTC with its leap seconds" LANGUAGES C)

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)
include(embed_leap_table.cmake)

if(CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()

get_filename_component(root ../.. ABSOLUTE)
embed_leap_table(${root}/leapseconds/leap-seconds.list ${PROJECT_BINARY_DIR}/builtin_table.c)

set(sources
  arithmetic.c calendar.c clock.c duration.c format.c leap_read.c leap_table.c leap_write.c
  parse.c scales.c sha1.c status.c timestamp.c week.c ${PROJECT_BINARY_DIR}/builtin_table.c)
add_library(leaptime STATIC ${sources})
add_library(leaptime_shared SHARED ${sources})

foreach(library leaptime leaptime_shared)
  add_library(leaptime::${library} ALIAS ${library})
  set_target_properties(${library} PROPERTIES
    OUTPUT_NAME leaptime POSITION_INDEPENDENT_CODE ON C_STANDARD 11 C_EXTENSIONS OFF)
  target_include_directories(${library} PUBLIC
    $<BUILD_INTERFACE:${root}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  # Without this, GCC will not inline one public function into another in PIC code.
  target_compile_options(${library} PRIVATE $<$<C_COMPILER_ID:GNU>:-fno-semantic-interposition>)
endforeach()
set_target_properties(leaptime_shared PROPERTIES
  VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/leaptime)
install(TARGETS leaptime leaptime_shared EXPORT leaptime)
install(DIRECTORY ${root}/include/leaptime TYPE INCLUDE)
install(EXPORT leaptime NAMESPACE leaptime:: FILE leaptime-config.cmake DESTINATION ${package_dir})
write_basic_package_version_file(leaptime-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${PROJECT_BINARY_DIR}/leaptime-config-version.cmake DESTINATION ${package_dir})

# Relative paths keep the file right under `cmake --install --prefix`.
file(RELATIVE_PATH include_from_pkgconfig
  ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(leaptime.pc.in leaptime.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/leaptime.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
