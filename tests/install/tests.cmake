# Not built here: this only gives the lint its flags.
add_executable(list_sprites EXCLUDE_FROM_ALL ${PROJECT_SOURCE_DIR}/docs/library-example/list_sprites.cpp)
set_target_properties(list_sprites PROPERTIES UNITY_BUILD OFF)
target_link_libraries(list_sprites PRIVATE spritescope::machines)

# Nobody installs a build with sanitizers.
if(NOT SPRITESCOPE_SANITIZE)
  foreach(check IN ITEMS library manual package)
    add_test(NAME install/${check} COMMAND ${CMAKE_CURRENT_LIST_DIR}/check ${check} ${PROJECT_BINARY_DIR})
    set_tests_properties(install/${check} PROPERTIES SKIP_RETURN_CODE 77 RESOURCE_LOCK install_manifest
                                                     ENVIRONMENT CXX=${CMAKE_CXX_COMPILER})
  endforeach()
endif()
