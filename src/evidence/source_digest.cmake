# Defines tl_source_digest, the SHA-256 of everything that the engine is built from. Two builds with
# the same digest word and lay out a bundle alike, whatever their version number says.
# Included by src/CMakeLists.txt, and run by the build as a script.
if(NOT CMAKE_SCRIPT_MODE_FILE)
  file(GLOB_RECURSE digested_files CONFIGURE_DEPENDS *.c *.h ${PROJECT_SOURCE_DIR}/include/*.h)
  add_custom_command(
    OUTPUT source_digest.c
    COMMAND ${CMAKE_COMMAND} -DTOP=${PROJECT_SOURCE_DIR} -P ${CMAKE_CURRENT_LIST_FILE}
    DEPENDS ${digested_files} ${CMAKE_CURRENT_LIST_FILE}
    VERBATIM)
  list(APPEND engine_sources ${CMAKE_CURRENT_BINARY_DIR}/source_digest.c)
  return()
endif()

file(GLOB_RECURSE names RELATIVE ${TOP} ${TOP}/src/*.c ${TOP}/src/*.h ${TOP}/include/*.h)
list(SORT names)
set(listing "")
foreach(name IN LISTS names)
  file(SHA256 ${TOP}/${name} digest)
  string(APPEND listing "${digest}  ${name}\n")
endforeach()
string(SHA256 digest "${listing}")
file(WRITE source_digest.c "const char tl_source_digest[] = \"${digest}\";\n")
