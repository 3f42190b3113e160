cmake_minimum_required(VERSION 3.25)
project(list_sprites LANGUAGES CXX)

find_package(spritescope 0.1 REQUIRED)
add_executable(list_sprites list_sprites.cpp)
target_link_libraries(list_sprites PRIVATE spritescope::machines)
