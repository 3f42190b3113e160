// The circuit board: the 6507, the TIA, the RIOT and a cartridge on one bus of 13 address lines.
#pragma once

#include "core/cpu/mos6502/registers.hpp"
#include "machines/atari2600/cartridge/cartridge.hpp"
#include "machines/atari2600/controls.hpp"
#include "machines/atari2600/probe/recorder.hpp"
#include "machines/atari2600/television.hpp"

namespace spritescope::atari2600 {

/// All that changes, but for the cartridge. It has no padding, so that equal states have equal bytes.
struct BoardState {
    Tia tia;
    Riot riot;
    InputPorts inputs;
    Controls controls;
    i64 cycles_before = 0;  ///< real cycles up to the frame's start, less those that RSYNC has skipped since
    mos6502::Registers cpu;
    FrameNumber frame = 1;
    int cycle = 0;     ///< in the frame
    int ready_at = 0;  ///< WSYNC holds the CPU until this cycle
    TvDetector tv;
    u16 data_bus = 0;  ///< the last byte on it
};

class Board {
public:
    Board(const Cartridge& cartridge, std::optional<Tv> tv);
    Board(const Board& other);
    Board& operator=(const Board&) = delete;
    ~Board() = default;

    /// As `Machine::run`.
    bool run(Clock until, Probe* probe);

    const BoardState& state() const { return state_; }
    const Cartridge& cartridge() const { return cartridge_; }
    const Frame& frame() const { return frame_; }
    Moment now() const { return {state_.frame, state_.cycle * clocks_per_cycle}; }
    Tv tv() const { return chosen_tv_.value_or(state_.tv.tv()); }
    CpuAddress locate(u16 address) const;

    u8 peek(u16 address) const;
    u8 peek_tia(u8 address) const;
    void poke(u16 address, u8 value);
    void poke_tia(u8 address, u8 value);
    void move_object(ObjectId id, int position) { state_.tia.move_to(id, position, edit_tag()); }
    void set_control(int control, u8 value) { state_.controls.set(control, value, state_.riot, state_.inputs); }
    void listen(std::vector<SoundWrite>* log);

    std::vector<StateBlock> state_blocks();
    void state_replaced();

private:
    class Bus;
    static constexpr int page_count = (address_mask + 1) / page_size;

    // board.cpp: frames.
    void run_probed(int last_cycle);
    void finish_frame();
    std::string fault() const;
    void log_sound(Clock clock, u8 address, u8 value);
    Tag edit_tag() const { return Tag::make(Agent::user, now(), locate(state_.cpu.pc)); }
    /// Calls `act` with the TIA's policy for this run.
    template <class Act>
    auto with_output(Act act) {
        return probe_ == nullptr ? act(Unprobed{frame_}) : act(Probed{frame_, *recorder_});
    }

    // bus.cpp: accesses.
    void run_cpu();
    void map_pages();
    void map_cartridge();
    void map_page(u16 address, const Cartridge::Page& page);
    u8 read_device(u16 address, int cycle, u8 data_bus);
    void report_read(u16 address, u8 value, int cycle, u16 pc);
    void write_device(u16 address, u8 value, int cycle, u16 pc);
    u8 read_tia(u8 address, int cycle);
    template <class Output>
    void write_tia(u8 address, u8 value, int cycle, u16 pc, Output output);
    void write_sync(u8 address, u8 value, int cycle);
    i64 real_cycle(int cycle) const { return state_.cycles_before + cycle; }

    BoardState state_;
    Cartridge cartridge_;
    std::optional<Tv> chosen_tv_;
    Frame frame_;
    std::optional<Recorder> recorder_;  ///< of the frame in progress
    bool frame_begun_ = false;
    std::vector<SoundWrite>* sound_log_ = nullptr;

    // Of the present run.
    Probe* probe_ = nullptr;
    int stop_cycle_ = 0;
    bool vsync_ended_ = false;

    // Memory that the CPU uses directly. Null pages go through `read_device` and `write_device`.
    std::array<const u8*, page_count> read_pages_{};
    std::array<u8*, page_count> write_pages_{};
    bool tia_is_direct_ = false;  ///< neither a probe nor the cartridge watches its writes
};

}  // namespace spritescope::atari2600
