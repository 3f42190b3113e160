find_package(Catch2 2 REQUIRED)
find_package(ZLIB REQUIRED)

add_library(test_support STATIC)
spritescope_sources(test_support support)
spritescope_build_quickly(test_support)
target_link_libraries(test_support PUBLIC spritescope::machines Catch2::Catch2 fmt::fmt ZLIB::ZLIB
                                          nlohmann_json::nlohmann_json)
# Only one file sees the paths, so that ccache can share the others between checkouts.
set_source_files_properties(support/paths.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON COMPILE_DEFINITIONS
  "SOURCE_DIR=\"${PROJECT_SOURCE_DIR}\";BINARY_DIR=\"${PROJECT_BINARY_DIR}\"")

# One program for each area: tests/core/debug becomes test_core_debug, and the CTest test core/debug.
file(GLOB areas CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} core/* machines/*)
foreach(area IN LISTS areas)
  string(MAKE_C_IDENTIFIER test_${area} target)
  add_executable(${target})
  spritescope_sources(${target} ${area})
  spritescope_build_quickly(${target})
  target_link_libraries(${target} PRIVATE test_support Catch2::Catch2WithMain)
  add_test(NAME ${area} COMMAND ${target})
endforeach()

# Tests that are not Catch2 programs, or need more libraries, register themselves.
file(GLOB_RECURSE registrations CONFIGURE_DEPENDS */tests.cmake)
foreach(registration IN LISTS registrations)
  include(${registration})
endforeach()
