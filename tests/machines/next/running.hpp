// Running test programs on the Next.
#pragma once

#include "core/video/probe.hpp"
#include "machines/next/type.hpp"
#include "tests/support/nex_builder.hpp"

namespace spritescope::test {

inline std::unique_ptr<Machine> run_next(const Program& program, int frames = 1, const LoadOptions& options = {}) {
    std::unique_ptr<Machine> machine = next::create(program, options);
    for (int i = 0; i < frames; ++i) machine->run(end_of_frame, nullptr);
    return machine;
}

/// Ends the program with an endless loop.
inline std::unique_ptr<Machine> run_next(NexBuilder& nex, int frames = 1) {
    return run_next(nex.stop().program(), frames);
}

inline std::vector<int> bytes_at(const Machine& machine, u32 address, int count) {
    std::vector<int> bytes(count);
    for (int& byte : bytes) byte = machine.peek({cpu_memory, address++});
    return bytes;
}

/// What `NexBuilder::keep_a` stored.
inline std::vector<int> kept(const Machine& machine, int count) {
    return bytes_at(machine, NexBuilder::results, count);
}

inline Probe probe_frame(Machine& machine, Probe probe = {}) {
    machine.run(end_of_frame, &probe);
    return probe;
}

inline std::vector<Event> events_of(const Probe& probe, EventKind kind) {
    std::vector<Event> events = probe.events;
    std::erase_if(events, [&](const Event& each) { return each.kind != kind; });
    return events;
}

inline std::string warnings_of(const Machine& machine) {
    std::string text;
    for (const std::string& line : machine.warnings()) text += line + "\n";
    return text;
}

}  // namespace spritescope::test
