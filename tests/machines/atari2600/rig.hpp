// Runs test kernels on the Atari 2600.
#pragma once

#include "core/debug/analysis.hpp"
#include "machines/atari2600/tia/addresses.hpp"
#include "machines/atari2600/type.hpp"
#include "tests/support/atari2600_kernel.hpp"

namespace spritescope::atari2600 {

using Kernel = test::Atari2600Kernel;

inline std::unique_ptr<Machine> run_frames(const Program& program, int frames = 3, const LoadOptions& options = {}) {
    auto machine = create(program, options);
    for (int i = 0; i < frames; ++i) machine->run(end_of_frame, nullptr);
    return machine;
}

/// Of the next frame.
inline Analysis probe_frame(Machine& machine, Probe probe = {}) {
    machine.run(end_of_frame, &probe);
    return analyse(machine.video().chip_info(), machine.video().frame(), std::move(probe));
}

inline Probe focus_on(ObjectId sprite) {
    Probe probe;
    probe.focus_sprite = sprite;
    return probe;
}

/// A kernel at the start of row 37, with VBLANK off.
inline Kernel open_kernel() {
    Kernel kernel;
    kernel.go_to(36).set(reg::vblank, 0).next_row();
    return kernel;
}

/// Every x of a row that has this colour.
inline std::vector<int> pixels_of(const Machine& machine, int y, Colour colour) {
    std::vector<int> found;
    const Frame& frame = machine.video().frame();
    for (int x = 0; x < frame.raw.width; ++x) {
        if (frame.at({x, y}) == colour) found.push_back(x);
    }
    return found;
}

inline u8 byte_at(const Machine& machine, u16 address) {
    return machine.peek({cpu_memory, address});
}

inline int control_named(const Machine& machine, std::string_view name) {
    int index = 0;
    while (machine.info().controls.at(index).name != name) ++index;
    return index;
}

}  // namespace spritescope::atari2600
