#include "core/base/error.hpp"
#include "machines/msx2/type.hpp"

namespace spritescope::msx2 {

Match recognise(const Program& /*program*/) {
    return Match::no;
}

std::unique_ptr<Machine> create(const Program& program, const LoadOptions& /*options*/) {
    throw InputError(program.path, "the MSX2 is not emulated yet");
}

}  // namespace spritescope::msx2
