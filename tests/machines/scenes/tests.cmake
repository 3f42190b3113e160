add_dependencies(test_machines_scenes spritescope)

# The references are slow, so their check is a test of its own.
add_test(NAME machines/scenes/reference COMMAND test_machines_scenes "[reference]")
set_tests_properties(machines/scenes/reference PROPERTIES SKIP_REGULAR_EXPRESSION "skipped: ")
