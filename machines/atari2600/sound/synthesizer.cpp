#include "core/sound/synthesizer.hpp"

#include "core/base/error.hpp"
#include "machines/atari2600/type.hpp"

namespace spritescope::atari2600 {

std::unique_ptr<Synthesizer> make_synthesizer(int /*sample_rate*/) {
    throw InputError("atari2600", "sound is not emulated yet");
}

}  // namespace spritescope::atari2600
