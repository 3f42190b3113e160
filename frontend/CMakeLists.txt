add_library(spritescope_cli OBJECT)
spritescope_sources(spritescope_cli cli)
spritescope_build_quickly(spritescope_cli)
target_compile_definitions(spritescope_cli PRIVATE SPRITESCOPE_VERSION="${PROJECT_VERSION}")
target_link_libraries(spritescope_cli PUBLIC spritescope::machines PRIVATE CLI11::CLI11 fmt::fmt)

# The two programs differ only in what they do when asked for the window.
function(spritescope_program name source)
  add_executable(${name} ${source})
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR} UNITY_BUILD OFF)
  target_link_libraries(${name} PRIVATE spritescope_cli ${ARGN})
endfunction()

spritescope_program(spritescope start/hand_over.cpp)
if(SPRITESCOPE_GUI)
  add_subdirectory(gui)
  spritescope_program(spritescope-window start/open_window.cpp spritescope_gui)
  add_dependencies(spritescope spritescope-window)
endif()
