add_library(spritescope_machines STATIC)
add_library(spritescope::machines ALIAS spritescope_machines)
spritescope_sources(spritescope_machines .)
set_target_properties(spritescope_machines PROPERTIES EXPORT_NAME machines)
target_link_libraries(spritescope_machines PUBLIC spritescope_core PRIVATE fmt::fmt)

# A machine's build.cmake names its assembler and embeds its firmware.
file(GLOB machine_builds CONFIGURE_DEPENDS */build.cmake)
foreach(machine_build IN LISTS machine_builds)
  include(${machine_build})
endforeach()
spritescope_list_examples(spritescope_machines)
