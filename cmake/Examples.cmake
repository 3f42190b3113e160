# Assembles roms-free-tests/MACHINE/NAME/main.asm into BUILD/roms/MACHINE/NAME.EXTENSION, with its symbols beside it,
# and builds it into `target`. The source's first line, a comment, says what to look for.
function(spritescope_assemble target machine assembler extension)
  set(root ${PROJECT_SOURCE_DIR}/roms-free-tests/${machine})
  file(GLOB sources CONFIGURE_DEPENDS ${root}/*/main.asm)
  file(GLOB includes CONFIGURE_DEPENDS ${root}/*.inc)
  file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/roms/${machine})
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME name)
    set(program ${PROJECT_BINARY_DIR}/roms/${machine}/${name}.${extension})
    set(symbols ${PROJECT_BINARY_DIR}/roms/${machine}/${name}.sym)
    if(assembler STREQUAL "dasm")
      set(command ${DASM} main.asm -I.. -f3 -o${program} -s${symbols})
    else()
      set(command ${PASMO} -I .. main.asm ${program} ${symbols})
    endif()
    add_custom_command(
      OUTPUT ${program} ${symbols}
      COMMAND ${command}
      DEPENDS ${source} ${includes}
      WORKING_DIRECTORY ${folder}
      COMMENT "Assembling ${machine}/${name}"
      VERBATIM)

    string(MAKE_C_IDENTIFIER ${machine}_${name} id)
    spritescope_embed(${target} ${id}_program ${program})
    spritescope_embed(${target} ${id}_symbols ${symbols})
    file(READ ${source} head LIMIT 400)
    string(REGEX MATCH "^; *([^\n]*)" about "${head}")
    set_property(TARGET ${target} APPEND_STRING PROPERTY EXAMPLE_DECLARATIONS
                 "ByteView ${id}_program();\nByteView ${id}_symbols();\n")
    set_property(TARGET ${target} APPEND_STRING PROPERTY EXAMPLE_ENTRIES
                 "{\"${machine}/${name}\", \"${name}.${extension}\", R\"~(${CMAKE_MATCH_1})~\", ${id}_program(), ${id}_symbols()},\n")
  endforeach()
endfunction()

# Defines examples() from all that spritescope_assemble added.
function(spritescope_list_examples target)
  get_property(declarations TARGET ${target} PROPERTY EXAMPLE_DECLARATIONS)
  get_property(entries TARGET ${target} PROPERTY EXAMPLE_ENTRIES)
  set(source ${PROJECT_BINARY_DIR}/generated/examples.cpp)
  configure_file(${PROJECT_SOURCE_DIR}/machines/examples.cpp.in ${source} @ONLY)
  set_source_files_properties(${source} PROPERTIES UNITY_GROUP generated)
  target_sources(${target} PRIVATE ${source})
endfunction()
