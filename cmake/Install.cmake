# Two components: `program`, which the .deb holds too, and `library`.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)
set(staging ${PROJECT_BINARY_DIR}/packaging)

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME program)
install(TARGETS spritescope)
install(FILES README.md LICENSE THIRD_PARTY.md TYPE DOC)
install(DIRECTORY docs TYPE DOC)
configure_file(packaging/spritescope.1.in ${staging}/spritescope.1 @ONLY)
file(ARCHIVE_CREATE OUTPUT ${staging}/spritescope.1.gz PATHS ${staging}/spritescope.1 FORMAT raw COMPRESSION GZip)
install(FILES ${staging}/spritescope.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
if(SPRITESCOPE_GUI)
  install(TARGETS spritescope-window)
  install(FILES packaging/spritescope.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
  install(FILES packaging/spritescope.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
endif()

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME library)
set(headers ${CMAKE_INSTALL_INCLUDEDIR}/spritescope)
set(package ${CMAKE_INSTALL_LIBDIR}/cmake/spritescope)
install(TARGETS spritescope_core spritescope_machines EXPORT spritescope-targets INCLUDES DESTINATION ${headers})
install(DIRECTORY core DESTINATION ${headers} FILES_MATCHING PATTERN *.hpp PATTERN cpu EXCLUDE PATTERN symbols EXCLUDE)
install(FILES machines/catalog.hpp machines/examples.hpp machines/open.hpp DESTINATION ${headers}/machines)
# The libraries hold C-BIOS too, so its notice goes with them.
install(FILES LICENSE THIRD_PARTY.md TYPE DOC)
install(EXPORT spritescope-targets NAMESPACE spritescope:: DESTINATION ${package})
configure_package_config_file(packaging/spritescope-config.cmake.in ${staging}/spritescope-config.cmake
                              INSTALL_DESTINATION ${package})
write_basic_package_version_file(${staging}/spritescope-config-version.cmake COMPATIBILITY SameMinorVersion)
install(FILES ${staging}/spritescope-config.cmake ${staging}/spritescope-config-version.cmake DESTINATION ${package})

include(Package)
