#include "core/sound/synthesizer.hpp"

#include "core/base/error.hpp"
#include "machines/next/type.hpp"

namespace spritescope::next {

std::unique_ptr<Synthesizer> make_synthesizer(int /*sample_rate*/) {
    throw InputError("next", "sound is not emulated yet");
}

}  // namespace spritescope::next
