if(TARGET spritescope_gui)
  add_executable(test_frontend_gui)
  spritescope_sources(test_frontend_gui ${CMAKE_CURRENT_LIST_DIR})
  spritescope_build_quickly(test_frontend_gui)
  set_target_properties(test_frontend_gui PROPERTIES UNITY_BUILD ON)
  target_link_libraries(test_frontend_gui PRIVATE spritescope_gui test_support Catch2::Catch2WithMain)
  add_test(NAME frontend/gui COMMAND test_frontend_gui)
  # Mesa and D-Bus leak at exit, from libraries that are unloaded by then and so cannot be suppressed by name.
  set(allow_leaks ASAN_OPTIONS=detect_leaks=0)
  set_tests_properties(frontend/gui PROPERTIES ENVIRONMENT ${allow_leaks})

  # These start the real window under Xvfb, and press keys and click in it.
  file(GLOB scripts CONFIGURE_DEPENDS ${CMAKE_CURRENT_LIST_DIR}/*_test.py)
  foreach(script IN LISTS scripts)
    cmake_path(GET script STEM name)
    string(REPLACE _test "" name ${name})
    add_test(NAME window/${name} COMMAND python3 -B ${script})
    set_tests_properties(window/${name} PROPERTIES ENVIRONMENT
      "SPRITESCOPE=$<TARGET_FILE:spritescope>;PYTHONPATH=${PROJECT_SOURCE_DIR}/scripts;${allow_leaks}")
  endforeach()
endif()
