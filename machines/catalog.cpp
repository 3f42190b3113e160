#include "machines/catalog.hpp"

#include <algorithm>
#include <array>

#include "core/base/error.hpp"
#include "core/formats/files.hpp"
#include "core/formats/text.hpp"
#include "core/machine/example_path.hpp"
#include "machines/atari2600/type.hpp"
#include "machines/examples.hpp"
#include "machines/msx2/type.hpp"
#include "machines/next/type.hpp"
#include "machines/recognition.hpp"
#include "machines/zipped_programs.hpp"

namespace spritescope {
namespace {

std::string ids_of(std::span<const MachineType* const> types, std::string_view separator) {
    std::vector<std::string> ids;
    ids.reserve(types.size());
    for (const MachineType* type : types) ids.emplace_back(type->id);
    return join(ids, separator);
}

/// The one machine that `options` names, or else all of them.
std::span<const MachineType* const> allowed_types(const std::string& path, const LoadOptions& options) {
    const auto types = machine_types();
    if (options.machine.empty()) return types;
    const auto named = std::ranges::find(types, lower_case(options.machine), &MachineType::id);
    if (named != types.end()) return {named, 1};
    throw InputError(path,
                     "no machine is named " + quote(options.machine) + "; the machines are " + ids_of(types, ", "));
}

std::string_view without_machine(std::string_view example_name) {
    return example_name.substr(example_name.rfind('/') + 1);
}

/// The full names of the examples that `wanted` may be a slip for.
std::vector<std::string> near_examples(std::string_view wanted) {
    std::vector<std::string> bare_names;
    for (const Example& example : examples()) bare_names.emplace_back(without_machine(example.name));
    std::ranges::sort(bare_names);
    bare_names.erase(std::unique(bare_names.begin(), bare_names.end()), bare_names.end());
    std::vector<std::string> near;
    for (const std::string& bare : near_names(without_machine(wanted), bare_names)) {
        for (const Example& example : examples()) {
            if (without_machine(example.name) == bare) near.push_back(std::string(example_scheme).append(example.name));
        }
    }
    return near;
}

Program read_example(const std::string& path, const LoadOptions& options) {
    const std::string wanted = lower_case(path.substr(example_scheme.size()));
    const std::string of_machine = lower_case(options.machine) + "/" + wanted;
    std::vector<std::string> names;
    const Example* found = nullptr;
    for (const Example& example : examples()) {
        const bool bare =
            options.machine.empty() ? without_machine(example.name) == wanted : example.name == of_machine;
        if (example.name != wanted && !bare) continue;
        found = &example;
        names.push_back(std::string(example_scheme).append(example.name));
    }
    if (names.size() > 1) throw InputError(path, "several machines have this example; choose " + join(names, " or "));
    if (found == nullptr) {
        const std::string near = join(near_examples(wanted), " or ");
        throw InputError(path, "no such example" + (near.empty() ? "" : " (did you mean " + near + "?)") +
                                   "; `spritescope examples` lists them");
    }
    return {path, std::string(found->file_name), "", {found->program.begin(), found->program.end()}, found->symbols};
}

Program read_plain_file(const std::string& path) {
    const std::size_t name_start = path.rfind('/') + 1;
    return {path, path.substr(name_start), name_start == 0 ? "." : path.substr(0, name_start), read_file(path)};
}

}  // namespace

std::span<const MachineType* const> machine_types() {
    static constexpr std::array types{&atari2600::type, &msx2::type, &next::type};
    return types;
}

Program read_program(const std::string& path, const LoadOptions& options) {
    const auto types = allowed_types(path, options);
    Program file = is_example_path(path) ? read_example(path, options) : read_plain_file(path);
    if (is_zip(file.bytes)) return ZippedPrograms(file, types).take(options.member);
    if (!options.member.empty())
        throw InputError(path, "is not a zip archive, so it has no member " + quote(options.member));
    return file;
}

std::vector<std::string> list_members(const std::string& path) {
    if (!is_zip_file(path)) return {};
    return ZippedPrograms(read_plain_file(path), machine_types()).list();
}

const MachineType& choose_machine(const Program& program, const LoadOptions& options) {
    const auto types = allowed_types(program.path, options);
    const Recognition seen = recognise_program(program, types);
    const bool is_member = !options.member.empty();
    if (seen.foreign) throw InputError(program.path, (is_member ? quote(program.name) + " " : "") + *seen.foreign);
    if (!options.machine.empty()) return *types.front();
    if (seen.types.size() == 1) return *seen.types.front();
    if (!seen.types.empty()) {
        throw InputError(program.path,
                         "could be a program for " + ids_of(seen.types, " or ") + "; choose with --machine");
    }
    throw InputError(program.path, "is not a program for " + ids_of(types, ", ") +
                                       ": neither its content nor its size (" + describe_size(program.bytes.size()) +
                                       ") fits; if it is one, name the machine with --machine");
}

}  // namespace spritescope
