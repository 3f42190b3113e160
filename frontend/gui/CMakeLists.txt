set(OpenGL_GL_PREFERENCE GLVND)
find_package(OpenGL REQUIRED)
pkg_check_modules(sdl2 REQUIRED IMPORTED_TARGET GLOBAL sdl2)
pkg_check_modules(imgui REQUIRED IMPORTED_TARGET GLOBAL imgui)
pkg_check_modules(freetype REQUIRED IMPORTED_TARGET freetype2)

add_library(spritescope_gui STATIC)
spritescope_sources(spritescope_gui .)
spritescope_build_quickly(spritescope_gui)
# Its files are small and their headers large, so even a rebuild is quicker by the folder.
set_target_properties(spritescope_gui PROPERTIES UNITY_BUILD ON)
target_compile_definitions(spritescope_gui PRIVATE GL_GLEXT_PROTOTYPES)
target_link_libraries(spritescope_gui
  PUBLIC spritescope::machines PkgConfig::imgui PkgConfig::sdl2
  PRIVATE PkgConfig::freetype OpenGL::GL fmt::fmt ${CMAKE_DL_LIBS})
