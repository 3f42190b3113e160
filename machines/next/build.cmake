spritescope_assemble(spritescope_machines next pasmo nex)
