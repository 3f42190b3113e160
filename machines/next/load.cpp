#include "core/base/error.hpp"
#include "machines/next/type.hpp"

namespace spritescope::next {

Match recognise(const Program& /*program*/) {
    return Match::no;
}

std::unique_ptr<Machine> create(const Program& program, const LoadOptions& /*options*/) {
    throw InputError(program.path, "the ZX Spectrum Next is not emulated yet");
}

}  // namespace spritescope::next
