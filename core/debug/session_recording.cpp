// Between a session's timeline and a recording, which goes by names so that it outlives any renumbering.
#include <fmt/core.h>

#include <algorithm>

#include "core/base/error.hpp"
#include "core/debug/session_state.hpp"

namespace spritescope {
namespace {

constexpr std::string_view cpu_memory_name = "cpu";

template <class Named>
int index_of(const std::vector<Named>& list, const std::string& name, const char* kind, const std::string& file) {
    const auto found = std::ranges::find(list, name, &Named::name);
    if (found == list.end()) throw InputError(file, fmt::format("this machine has no {} '{}'", kind, name));
    return static_cast<int>(found - list.begin());
}

Location location_of(const Recording::Edit& edit, const ChipInfo& chip, const std::string& file) {
    const bool of_cpu = edit.memory == cpu_memory_name;
    const MemoryId memory = of_cpu ? cpu_memory : index_of(chip.memories, edit.memory, "memory", file);
    if (edit.address >= (of_cpu ? 0x10000 : chip.memories[memory].size)) {
        throw InputError(file, fmt::format("address ${:X} lies outside {}", edit.address, edit.memory));
    }
    return {memory, edit.address};
}

}  // namespace

Recording Session::recording() const {
    Recording result{.program = program().path, .hash = program_hash(program()), .options = options()};
    result.options.machine = type().id;
    result.position = position();
    for (const InputChange& change : state_->timeline.inputs) {
        result.inputs.push_back({change.frame, machine().info().controls[change.control].name, change.value});
    }
    for (const auto& [moment, location, value] : state_->timeline.edits) {
        const bool of_cpu = location.memory == cpu_memory;
        result.edits.push_back({moment, of_cpu ? std::string(cpu_memory_name) : chip().memories[location.memory].name,
                                location.address, value});
    }
    return result;
}

void Session::play(const Recording& recording, const std::string& file) {
    if (const std::string hash = program_hash(program()); hash != recording.hash) {
        throw InputError(file, fmt::format("{} has changed since this was recorded (it was {}, and is {})",
                                           program().path, recording.hash, hash));
    }
    std::vector<InputChange> inputs;
    inputs.reserve(recording.inputs.size());
    for (const auto& [frame, control, value] : recording.inputs) {
        inputs.push_back({frame, index_of(machine().info().controls, control, "control", file), value});
    }
    std::vector<Edit> edits;
    edits.reserve(recording.edits.size());
    for (const Recording::Edit& edit : recording.edits) {
        edits.push_back({edit.moment, location_of(edit, chip(), file), edit.value});
    }
    std::ranges::stable_sort(edits, {}, &Edit::moment);
    state_->timeline.edits = std::move(edits);
    state_->position = recording.position;
    set_inputs(std::move(inputs));
}

}  // namespace spritescope
