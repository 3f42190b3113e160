#include "machines/recognition.hpp"

#include "machines/foreign_files.hpp"

namespace spritescope {

Recognition recognise_program(const Program& program, std::span<const MachineType* const> types) {
    if (auto foreign = foreign_by_content(program.bytes)) return {.foreign = std::move(foreign)};
    Recognition best;
    for (const MachineType* type : types) {
        const Match match = type->recognise(program);
        if (match > best.match) best = {.match = match};
        if (match == best.match && match != Match::no) best.types.push_back(type);
    }
    if (best.match >= Match::likely) return best;
    if (auto foreign = foreign_by_name(program.name)) return {.foreign = std::move(foreign)};
    return best;
}

}  // namespace spritescope
