// Ways to run an MSX2, or its V9938 alone, in a test.
#pragma once

#include <catch2/catch.hpp>
#include <utility>

#include "core/video/probe.hpp"
#include "machines/msx2/debug/recorder.hpp"
#include "machines/msx2/type.hpp"
#include "tests/support/msx2_script.hpp"

namespace spritescope::msx2 {

using test::Msx2Script;

inline void run_frames(Machine& machine, FrameNumber count) {
    for (FrameNumber i = 0; i < count; ++i) machine.run(end_of_frame, nullptr);
}

/// Runs `frames` past the firmware's start-up.
inline std::unique_ptr<Machine> boot(const Program& program, FrameNumber frames = 2, const LoadOptions& options = {}) {
    std::unique_ptr<Machine> machine = create(program, options);
    run_frames(*machine, machine->info().boot_frames + frames);
    return machine;
}

inline std::vector<int> results_of(const Machine& machine, u32 count) {
    std::vector<int> bytes(count);
    for (u32 i = 0; i < count; ++i) bytes[i] = machine.peek({cpu_memory, Msx2Script::results + i});
    return bytes;
}

inline std::string all_warnings(const Machine& machine) {
    std::string text;
    for (const std::string& warning : machine.warnings()) text += warning + "\n";
    return text;
}

/// A V9938 in SCREEN 5 with 212 lines and 16x16 sprites, driven through its ports.
class Chip {
public:
    static constexpr u32 colours = 0x7400;
    static constexpr u32 attributes = 0x7600;
    static constexpr u32 patterns = 0x7800;

    Chip() {
        for (const auto& [number, value] :
             {std::pair{0, 0x06}, {1, 0x42}, {2, 0x1F}, {5, 0xEF}, {6, 0x0F}, {8, 0x08}, {9, 0x80}}) {
            set(number, value);
        }
        poke(attributes, 216);
        finish_frame();
    }

    V9938& vdp() { return *vdp_; }

    /// Each access takes as long as a slow Z80 loop would, so that none is lost.
    void out(VdpPort port, unsigned value) { vdp_->write_port(port, value, next_access()); }
    u8 in(VdpPort port) { return vdp_->read_port(port, next_access()); }
    void set(int number, unsigned value) {
        out(VdpPort::control, value);
        out(VdpPort::control, 0x80 | number);
    }
    u8 status(int number) {
        set(reg::status_pointer, number);
        return in(VdpPort::control);
    }
    void start(const Msx2Script::Command& command) {
        set(reg::register_pointer, reg::first_command);
        for (const int word : {command.sx, command.sy, command.dx, command.dy, command.nx, command.ny}) {
            out(VdpPort::indirect, word);
            out(VdpPort::indirect, word >> 8);
        }
        for (const int byte : {command.colour, command.argument, command.code}) out(VdpPort::indirect, byte);
    }
    void run(const Msx2Script::Command& command) {
        start(command);
        while (bit(status(2), 0)) wait(ticks_per_line);
    }

    void poke(u32 address, unsigned value) { vdp_->poke({memory::vram, address}, value, {}); }
    u8 peek(u32 address) const { return vdp_->peek({memory::vram, address}); }

    /// Solid, with its first line at `top`; the list ends after it.
    void place(int sprite, int x, int top, unsigned colour) {
        for (u32 i = 0; i < 32; ++i) poke(patterns + i, 0xFF);
        for (u32 row = 0; row < 16; ++row) poke(colours + sprite * 16 + row, colour);
        poke(attributes + sprite * 4, top - 1);
        poke(attributes + sprite * 4 + 1, x);
        poke(attributes + sprite * 4 + 4, 216);
    }

    void wait(Clock ticks) {
        clock_ += ticks;
        if (clock_ >= vdp_->frame_length()) finish_frame();
    }
    /// The next access comes when the beam is at `place`.
    void go_to(Point place) { clock_ = vdp_->frame().raster.clock_at(place); }
    const Frame& finish_frame() {
        vdp_->end_frame();
        clock_ = 0;
        return vdp_->frame();
    }

    /// Records the frame in which `act` works the ports. It must start at a frame's start.
    template <typename Act>
    void record(Probe& probe, Act act) {
        Recorder recorder(probe, *vdp_);
        vdp_->set_observer(&recorder);
        act();
        finish_frame();
        vdp_->set_observer(nullptr);
        recorder.finish();
    }
    void record(Probe& probe) {
        record(probe, [] {});
    }

    CpuAddress pc{0x4000};
    Clock access_time = 180;

private:
    Tag next_access() {
        wait(0);
        return Tag::make(Agent::cpu, {vdp_->frame_number(), std::exchange(clock_, clock_ + access_time)}, pc);
    }

    std::unique_ptr<V9938> vdp_ = std::make_unique<V9938>(std::nullopt);
    Clock clock_ = 0;
};

}  // namespace spritescope::msx2
