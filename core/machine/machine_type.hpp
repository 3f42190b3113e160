// All that a machine's folder offers to the catalog.
#pragma once

#include "core/machine/machine.hpp"
#include "core/machine/program.hpp"

namespace spritescope {

class Synthesizer;
namespace scene {
struct Scene;
struct Build;
}  // namespace scene

/// How surely some bytes are a program for a machine.
enum class Match {
    no,
    plausible,  ///< only the size or the name fits
    likely,     ///< the content fits, but the format has no signature
    certain,    ///< it has the format's signature, even if it is damaged
};

struct MachineType {
    std::string_view id;     ///< "msx2"
    std::string_view title;  ///< "MSX2"
    Match (*recognise)(const Program&);
    /// Throws InputError for a program or option that cannot be used.
    std::unique_ptr<Machine> (*create)(const Program&, const LoadOptions&);
    std::unique_ptr<Synthesizer> (*make_synthesizer)(int sample_rate);
    scene::Build (*compile_scene)(const scene::Scene&);
};

}  // namespace spritescope
