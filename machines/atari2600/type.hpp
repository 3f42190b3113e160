// The Atari 2600, as the catalog sees it.
#pragma once

#include "core/machine/machine_type.hpp"

namespace spritescope::atari2600 {

Match recognise(const Program& program);
std::unique_ptr<Machine> create(const Program& program, const LoadOptions& options);
std::unique_ptr<Synthesizer> make_synthesizer(int sample_rate);
scene::Build compile_scene(const scene::Scene& scene);

inline constexpr MachineType type{"atari2600", "Atari 2600", recognise, create, make_synthesizer, compile_scene};

}  // namespace spritescope::atari2600
