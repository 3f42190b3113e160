// Picks the programs out of a zip archive. Failures throw InputError.
#pragma once

#include "core/formats/zip.hpp"
#include "core/machine/machine_type.hpp"

namespace spritescope {

class ZippedPrograms {
public:
    /// `archive` must outlive this. Only programs for `types` count.
    ZippedPrograms(const Program& archive, std::span<const MachineType* const> types);

    std::vector<std::string> list() const;

    /// The member with that path or name; for an empty `wanted`, the only program.
    Program take(const std::string& wanted) const;

private:
    using Member = ZipArchive::Member;

    struct Survey {
        std::vector<const Member*> programs;
        std::string nearest_miss;  ///< why the largest of the other members is no program
    };

    Survey survey() const;
    const Member& only_program() const;
    const Member& find(const std::string& wanted) const;
    Program unpack(const Member& member) const;

    const Program& archive_;
    std::span<const MachineType* const> types_;
    ZipArchive zip_;
};

}  // namespace spritescope
