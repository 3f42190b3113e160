#include "core/sound/synthesizer.hpp"

#include "core/base/error.hpp"
#include "machines/msx2/type.hpp"

namespace spritescope::msx2 {

std::unique_ptr<Synthesizer> make_synthesizer(int /*sample_rate*/) {
    throw InputError("msx2", "sound is not emulated yet");
}

}  // namespace spritescope::msx2
