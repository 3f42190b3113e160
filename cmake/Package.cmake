# The .deb that `cpack` makes: spritescope, or spritescope-headless for a build without the window.
set(CPACK_GENERATOR DEB)
set(CPACK_INSTALL_CMAKE_PROJECTS ${PROJECT_BINARY_DIR} ${PROJECT_NAME} program /
                                 ${PROJECT_BINARY_DIR} ${PROJECT_NAME} debian /)
set(CPACK_PACKAGE_CONTACT "The spritescope authors" CACHE STRING "The .deb's maintainer, as Name <address>")
set(CPACK_PACKAGE_DESCRIPTION
    "Runs real programs and says which sprites collided, why one vanished, and\nwhich instruction put a pixel there.")
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS opense-basic)
if(SPRITESCOPE_GUI)
  set(CPACK_DEBIAN_PACKAGE_NAME spritescope)
  # These are loaded at run time, where dpkg-shlibdeps cannot see them.
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "libgl1, libgl1-mesa-dri, fonts-dejavu-core")
else()
  set(CPACK_DEBIAN_PACKAGE_NAME spritescope-headless)
  set(CPACK_DEBIAN_PACKAGE_CONFLICTS spritescope)
  set(CPACK_DEBIAN_PACKAGE_REPLACES spritescope)
endif()

# Debian looks for all the notices in one file, under the package's name.
file(READ LICENSE licence)
file(READ THIRD_PARTY.md notices)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS LICENSE THIRD_PARTY.md)
file(WRITE ${PROJECT_BINARY_DIR}/packaging/copyright "${licence}\n${notices}")
install(FILES ${PROJECT_BINARY_DIR}/packaging/copyright DESTINATION share/doc/${CPACK_DEBIAN_PACKAGE_NAME}
        COMPONENT debian EXCLUDE_FROM_ALL)

include(CPack)
