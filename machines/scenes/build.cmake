# Builds in each machine's scene player, and the scenes and art of roms-free-tests/scenes.
block()
  set(output ${PROJECT_BINARY_DIR}/players)
  file(MAKE_DIRECTORY ${output})
  file(GLOB players CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/machines/*/scene/player.asm)
  foreach(player IN LISTS players)
    string(REGEX REPLACE "^machines/([^/]+)/.*" "\\1_player" name ${player})
    file(STRINGS ${PROJECT_SOURCE_DIR}/${player} is_6502 REGEX "processor 6502")
    if(is_6502)
      set(command ${DASM} ${player} -f3 -o${output}/${name}.bin -s${output}/${name}.sym)
    else()
      set(command ${PASMO} ${player} ${output}/${name}.bin ${output}/${name}.sym)
    endif()
    add_custom_command(
      OUTPUT ${output}/${name}.bin ${output}/${name}.sym
      COMMAND ${command}
      DEPENDS ${PROJECT_SOURCE_DIR}/${player} ${PROJECT_SOURCE_DIR}/core/scene/troupe.inc
      WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
      COMMENT "Assembling ${player}"
      VERBATIM)
    spritescope_embed(spritescope_machines ${name}_code ${output}/${name}.bin)
    spritescope_embed(spritescope_machines ${name}_symbols ${output}/${name}.sym)
  endforeach()

  set(declarations "")
  set(entries "")
  set(folder ${PROJECT_SOURCE_DIR}/roms-free-tests/scenes)
  file(GLOB files CONFIGURE_DEPENDS RELATIVE ${folder} ${folder}/*.toml ${folder}/*.png)
  foreach(file IN LISTS files)
    string(MAKE_C_IDENTIFIER scenes_${file} id)
    spritescope_embed(spritescope_machines ${id} ${folder}/${file})
    string(APPEND declarations "ByteView ${id}();\n")
    string(APPEND entries "{\"${file}\", ${id}()},\n")
  endforeach()
  set(source ${PROJECT_BINARY_DIR}/generated/scene_files.cpp)
  configure_file(${CMAKE_CURRENT_LIST_DIR}/files.cpp.in ${source} @ONLY)
  set_source_files_properties(${source} PROPERTIES UNITY_GROUP generated)
  target_sources(spritescope_machines PRIVATE ${source})
endblock()
