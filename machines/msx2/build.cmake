spritescope_assemble(spritescope_machines msx2 pasmo rom)
spritescope_embed(spritescope_machines cbios_main ${CBIOS_DIR}/cbios_main_msx2.rom)
spritescope_embed(spritescope_machines cbios_logo ${CBIOS_DIR}/cbios_logo_msx2.rom)
spritescope_embed(spritescope_machines cbios_sub ${CBIOS_DIR}/cbios_sub.rom)
