#include "machines/catalog.hpp"

#include <array>
#include <fstream>
#include <iterator>

#include "core/base/error.hpp"
#include "machines/atari2600/type.hpp"
#include "machines/examples.hpp"
#include "machines/msx2/type.hpp"
#include "machines/next/type.hpp"

namespace spritescope {

std::span<const MachineType* const> machine_types() {
    static constexpr std::array types{&atari2600::type, &msx2::type, &next::type};
    return types;
}

Program read_program(const std::string& path, const LoadOptions& /*options*/) {
    for (const Example& example : examples()) {
        if (path == "example:" + std::string(example.name)) {
            return {path,
                    std::string(example.file_name),
                    "",
                    {example.program.begin(), example.program.end()},
                    example.symbols};
        }
    }
    std::ifstream file(path, std::ios::binary);
    if (!file) throw InputError(path, "cannot be read");
    const std::size_t slash = path.rfind('/');
    return {path,
            path.substr(slash + 1),
            slash == std::string::npos ? "." : path.substr(0, slash + 1),
            {std::istreambuf_iterator<char>(file), {}}};
}

const MachineType& choose_machine(const Program& program, const LoadOptions& options) {
    const MachineType* best = nullptr;
    Match best_match = Match::no;
    for (const MachineType* type : machine_types()) {
        if (type->id == options.machine) return *type;
        if (const Match match = type->recognise(program); match > best_match) {
            best = type;
            best_match = match;
        }
    }
    if (best == nullptr) throw InputError(program.path, "not a program for any machine");
    return *best;
}

}  // namespace spritescope
