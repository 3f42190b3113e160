# What scripts/benchmark runs. No test depends on a time.
add_executable(session_benchmark)
spritescope_sources(session_benchmark ${CMAKE_CURRENT_LIST_DIR})
spritescope_build_quickly(session_benchmark)
target_link_libraries(session_benchmark PRIVATE spritescope::machines fmt::fmt)
