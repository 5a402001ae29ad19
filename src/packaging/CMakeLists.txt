include(CMakePackageConfigHelpers)

add_executable(describe describe.c completion.c manual.c)
target_link_libraries(describe PRIVATE tacholog_commands tacholog)

function(describe_in kind template)
  add_custom_command(
    OUTPUT ${CMAKE_CURRENT_BINARY_DIR}/${template}
    COMMAND describe ${kind} ${CMAKE_CURRENT_SOURCE_DIR}/${template} > ${template}
    DEPENDS describe ${template})
  add_custom_target(${kind}_description ALL DEPENDS ${CMAKE_CURRENT_BINARY_DIR}/${template})
endfunction()
describe_in(manual tacholog.1)
describe_in(bash tacholog.bash)

install(TARGETS tacholog_command)
install(TARGETS tacholog tacholog_shared EXPORT tacholog)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/include/tacholog TYPE INCLUDE)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/tacholog.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/tacholog.bash RENAME tacholog
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
set(doc_dir ${CMAKE_INSTALL_DATAROOTDIR}/doc/tacholog)
install(FILES ${PROJECT_SOURCE_DIR}/README.md DESTINATION ${doc_dir})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs ${PROJECT_SOURCE_DIR}/samples DESTINATION ${doc_dir})

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/tacholog)
install(EXPORT tacholog NAMESPACE tacholog:: FILE tacholog-targets.cmake DESTINATION ${package_dir})
configure_file(tacholog-config.cmake.in tacholog-config.cmake @ONLY)
write_basic_package_version_file(tacholog-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/tacholog-config.cmake
              ${CMAKE_CURRENT_BINARY_DIR}/tacholog-config-version.cmake DESTINATION ${package_dir})

# Relative paths keep the file right under `cmake --install --prefix`.
file(RELATIVE_PATH include_from_pkgconfig
     ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
list(TRANSFORM engine_libraries PREPEND -l OUTPUT_VARIABLE private_libraries)
list(JOIN private_libraries " " private_libraries)
configure_file(tacholog.pc.in tacholog.pc @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/tacholog.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR DEB)
  set(CPACK_PACKAGE_CONTACT "The tacholog developers")
  set(CPACK_PACKAGE_DESCRIPTION
      "The tacholog command, and the libraries tacholog and leaptime with their headers.")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION utils)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
  # What dpkg-shlibdeps cannot see: the schema's needs, libraries loaded at run time, and data.
  string(JOIN ", " CPACK_DEBIAN_PACKAGE_DEPENDS "libsqlite3-0 (>= 3.37)"
         "libpangocairo-1.0-0 (>= 1.44)" "libcairo2 (>= 1.16)"
         tzdata fonts-liberation fonts-dejavu-core)
  include(CPack)
endif()
