#include "core/base/error.hpp"
#include "machines/atari2600/type.hpp"

namespace spritescope::atari2600 {

Match recognise(const Program& /*program*/) {
    return Match::no;
}

std::unique_ptr<Machine> create(const Program& program, const LoadOptions& /*options*/) {
    throw InputError(program.path, "the Atari 2600 is not emulated yet");
}

}  // namespace spritescope::atari2600
