#include "machines/atari2600/board.hpp"

#include <fmt/core.h>

#include <utility>

#include "core/cpu/mos6502/cpu.hpp"

namespace spritescope::atari2600 {
namespace {

/// A frame that VSYNC has not ended by this line is ended by force.
constexpr int longest_frame = 512;
constexpr int longest_frame_cycles = longest_frame * cycles_per_line;
constexpr int usual_frame = 262;

static_assert(std::has_unique_object_representations_v<BoardState>);

}  // namespace

Board::Board(const Cartridge& cartridge, std::optional<Tv> tv) : cartridge_(cartridge), chosen_tv_(tv) {
    state_.cpu.pc = peek(mos6502::reset_vector) | peek(mos6502::reset_vector + 1) << 8;
    state_.controls.drive_pins(state_.riot);
    state_.tia.settle(0, Unprobed{frame_});
    lay_out(frame_, usual_frame, this->tv());
}

Board::Board(const Board& other)
    : state_(other.state_),
      cartridge_(other.cartridge_),
      chosen_tv_(other.chosen_tv_),
      frame_(other.frame_),
      recorder_(other.recorder_),
      frame_begun_(other.frame_begun_) {}

bool Board::run(Clock until, Probe* probe) {
    if (!std::exchange(frame_begun_, true)) frame_.collided = false;
    probe_ = probe;
    map_pages();
    vsync_ended_ = false;
    const Clock limit = std::min(until, longest_frame * clocks_per_line);
    const int last_cycle = (limit + clocks_per_cycle - 1) / clocks_per_cycle;
    if (probe != nullptr) {
        run_probed(last_cycle);
    } else {
        stop_cycle_ = last_cycle;
        run_cpu();
    }
    if (state_.cpu.jammed) state_.cycle = std::max(state_.cycle, last_cycle);
    with_output([&](auto output) { state_.tia.settle(now().clock, output); });

    const bool ended = vsync_ended_ || state_.cycle >= longest_frame_cycles;
    if (ended) finish_frame();
    probe_ = nullptr;
    return ended;
}

void Board::run_probed(int last_cycle) {
    if (!recorder_) recorder_.emplace();
    recorder_->attach(*probe_);
    while (state_.cycle < last_cycle && !vsync_ended_ && !state_.cpu.jammed) {
        probe_->steps.push_back({now().clock, locate(state_.cpu.pc)});
        stop_cycle_ = state_.cycle + 1;
        run_cpu();
    }
}

/// The line in progress is the next frame's first.
void Board::finish_frame() {
    const int lines = state_.tia.y();
    if (probe_ != nullptr) recorder_->finish_frame(state_.tia);
    recorder_.reset();
    frame_begun_ = false;
    state_.tv.see_frame(lines);
    frame_.number = state_.frame;
    frame_.fault = fault();
    lay_out(frame_, lines, tv());

    const int cycles = lines * cycles_per_line;
    ++state_.frame;
    state_.cycle -= cycles;
    state_.cycles_before += cycles;
    state_.ready_at = 0;
    state_.tia.begin_frame();
}

std::string Board::fault() const {
    if (vsync_ended_) return {};
    const CpuAddress pc = locate(state_.cpu.pc);
    const std::string place =
        fmt::format("${:04X}{}", pc.address, pc.bank == no_bank ? "" : fmt::format(" in bank {}", pc.bank));
    if (state_.cpu.jammed) {
        // An opcode that came from the floating bus is no longer there to be named.
        const u8 opcode = peek(pc.address);
        const bool still_there = mos6502::opcodes[opcode].operation == mos6502::Operation::jam;
        return fmt::format("the CPU is jammed {}at {}", still_there ? fmt::format("by opcode ${:02X} ", opcode) : "",
                           place);
    }
    const bool stuck_on = bit(state_.tia.registers()[reg::vsync], enable_bit);
    return fmt::format("{} {} lines; the program is at {}", stuck_on ? "VSYNC is still on after" : "no VSYNC in",
                       state_.tia.y(), place);
}

void Board::listen(std::vector<SoundWrite>* log) {
    sound_log_ = log;
    for (u8 address = reg::audc0; address <= reg::audv1; ++address) log_sound(now().clock, address, peek_tia(address));
}

[[gnu::noinline]] void Board::log_sound(Clock clock, u8 address, u8 value) {
    if (sound_log_ != nullptr) sound_log_->push_back({clock, address, value});
}

std::vector<StateBlock> Board::state_blocks() {
    std::vector<StateBlock> blocks{{std::as_writable_bytes(std::span(&state_, 1))}};
    cartridge_.append_state(blocks);
    return blocks;
}

void Board::state_replaced() {
    cartridge_.map();
    recorder_.reset();
    frame_begun_ = false;
}

}  // namespace spritescope::atari2600
