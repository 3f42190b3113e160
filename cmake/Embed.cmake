# spritescope_embed(TARGET NAME FILE) defines `ByteView spritescope::embedded::NAME()`, which returns the file's bytes.
# The code that uses it declares it. This file is also the script that writes the source.
if(CMAKE_SCRIPT_MODE_FILE)
  file(READ ${INPUT} hex HEX)
  string(REGEX REPLACE "(..)" "\\\\x\\1" escaped "${hex}")
  file(WRITE ${OUTPUT} "#include \"core/base/bytes.hpp\"
namespace spritescope::embedded {
ByteView ${NAME}() {
    static const u8 bytes[] = \"${escaped}\";
    return {bytes, sizeof bytes - 1};
}
}
")
  return()
endif()

function(spritescope_embed target name file)
  set(source ${PROJECT_BINARY_DIR}/generated/${name}.cpp)
  add_custom_command(
    OUTPUT ${source}
    COMMAND ${CMAKE_COMMAND} -DNAME=${name} -DINPUT=${file} -DOUTPUT=${source} -P ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
    DEPENDS ${file} ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
    COMMENT "Embedding ${name}"
    VERBATIM)
  set_source_files_properties(${source} PROPERTIES UNITY_GROUP generated)
  target_sources(${target} PRIVATE ${source})
endfunction()
