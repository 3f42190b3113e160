// libFuzzer's way in. One program serves all targets; FUZZ_TARGET names the one to run.
#include <cstdio>
#include <cstdlib>

#include "tests/fuzz/targets.hpp"

namespace spritescope::fuzz {
namespace {

const Target& chosen_target() {
    const char* name = std::getenv("FUZZ_TARGET");
    std::string names;
    for (const Target& target : targets()) {
        if (name != nullptr && target.name == name) return target;
        names.append(" ").append(target.name);
    }
    std::fprintf(stderr, "FUZZ_TARGET must be one of:%s\n", names.c_str());
    std::_Exit(2);
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const u8* data, std::size_t size) {
    static const Target& target = chosen_target();
    accepts(target, {data, size});
    return 0;
}

}  // namespace spritescope::fuzz
