// The ZX Spectrum Next, as the catalog sees it.
#pragma once

#include "core/machine/machine_type.hpp"

namespace spritescope::next {

Match recognise(const Program& program);
std::unique_ptr<Machine> create(const Program& program, const LoadOptions& options);
std::unique_ptr<Synthesizer> make_synthesizer(int sample_rate);
scene::Build compile_scene(const scene::Scene& scene);

inline constexpr MachineType type{"next", "ZX Spectrum Next", recognise, create, make_synthesizer, compile_scene};

}  // namespace spritescope::next
