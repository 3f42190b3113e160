# Whole programs, through the command line: our own with their specs, and the conformance cases where they are present.
set(shared ${PROJECT_SOURCE_DIR}/../shared)
file(GLOB machines CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/machines ${PROJECT_SOURCE_DIR}/machines/*/type.hpp)
list(TRANSFORM machines REPLACE "/.*" "")
set(SPRITESCOPE_PUBLIC "" CACHE PATH "Folder of the conformance cases' public programs, as OWNER/REPO/PATH")
if(SPRITESCOPE_PUBLIC)
  set(public --public ${SPRITESCOPE_PUBLIC})
endif()

foreach(machine IN LISTS machines)
  file(GLOB specs CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/roms-free-tests/${machine}/*/*.toml)
  add_test(NAME roms-free-tests/${machine} COMMAND spritescope test ${specs})

  add_test(NAME conformance/${machine} COMMAND python3 ${shared}/tools/conform $<TARGET_FILE:spritescope> ${machine}
                                               --timeout 300 ${public})
  if(NOT EXISTS ${shared}/conformance)
    set_tests_properties(conformance/${machine} PROPERTIES DISABLED ON)
  endif()
endforeach()
