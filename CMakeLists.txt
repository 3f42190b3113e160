cmake_minimum_required(VERSION 3.25)
project(spritescope VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "Sprite debugger for the Atari 2600, MSX2 and ZX Spectrum Next")

option(SPRITESCOPE_GUI "Build the window (needs SDL2 and Dear ImGui)" ON)
option(SPRITESCOPE_TESTS "Build the tests" ON)
option(SPRITESCOPE_WERROR "Treat warnings as errors" OFF)
option(SPRITESCOPE_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)

list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/cmake)
include(Compiler)
include(Dependencies)
include(Sources)
include(Embed)
include(Examples)

add_subdirectory(core)
add_subdirectory(machines)
add_subdirectory(frontend)
if(SPRITESCOPE_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
include(Install)
