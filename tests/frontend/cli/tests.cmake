add_test(NAME frontend/cli COMMAND python3 ${CMAKE_CURRENT_LIST_DIR}/command_line_test.py $<TARGET_FILE:spritescope>
                                   ${PROJECT_BINARY_DIR}/roms)
