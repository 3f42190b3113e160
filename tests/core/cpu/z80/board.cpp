#include "tests/core/cpu/z80/board.hpp"

#include <algorithm>

#include "core/cpu/z80/z80.hpp"

namespace spritescope::z80::test {
namespace {

class RecordingBus : public BusDefaults {
public:
    RecordingBus(Board& board, Clock until) : board_(board), until_(until) {}

    Clock deadline() const { return until_; }

    u8 fetch(u16 address, Clock& clock) {
        return record(Cycle::Kind::fetch, address, board_.memory[address], fetch_t_states + board_.fetch_wait, clock);
    }
    u8 read(u16 address, Clock& clock) {
        return record(Cycle::Kind::read, address, board_.memory[address], memory_t_states, clock);
    }
    void write(u16 address, u8 value, Clock& clock) {
        board_.memory[address] = record(Cycle::Kind::write, address, value, memory_t_states, clock);
    }
    u8 in(u16 port, Clock& clock) { return record(Cycle::Kind::in, port, board_.port_value, io_t_states, clock); }
    void out(u16 port, u8 value, Clock& clock) { record(Cycle::Kind::out, port, value, io_t_states, clock); }
    void idle(u16 address, int t_states, Clock& clock) { record(Cycle::Kind::idle, address, 0, t_states, clock); }

    bool interrupt_requested(Clock /*clock*/) const { return board_.interrupt; }
    u8 acknowledge_interrupt(Clock& clock) {
        return record(Cycle::Kind::acknowledge, 0, board_.interrupt_data, acknowledge_t_states, clock);
    }

    void begin_instruction(u16 pc, Clock /*clock*/) { board_.instructions.push_back(pc); }
    void begin_interrupt(u16 pc, Clock /*clock*/) { board_.interrupted.push_back(pc); }
    void returned_from_interrupt(Clock /*clock*/) { board_.notices += "reti "; }
    void returned_from_nmi(Clock /*clock*/) { board_.notices += "retn "; }
    void selected_interrupt_mode(int mode) { board_.notices += "im " + std::to_string(mode) + " "; }
    [[gnu::noinline]] void restarted(u16 address) { board_.notices += "rst " + std::to_string(address) + " "; }
    bool fetch_time_is_steady(u16 /*address*/) const { return board_.steady_fetches; }
    void write_next_register(u8 number, u8 value, Clock clock) {
        board_.next_registers.push_back({number, value, clock});
    }

private:
    [[gnu::noinline]] u8 record(Cycle::Kind kind, u16 address, u8 value, int t_states, Clock& clock) {
        const bool fetched_again = !board_.cycles.empty() && board_.cycles.back().start == clock;
        if (fetched_again) board_.cycles.pop_back();
        board_.cycles.push_back({kind, clock, address, value, t_states});
        clock += t_states;
        return value;
    }

    Board& board_;
    Clock until_;
};

struct RecordingNextBus : RecordingBus {
    using RecordingBus::RecordingBus;
    static constexpr Model model = Model::z80n;
};

}  // namespace

Board::Board(const Bytes& code, Model cpu) : model(cpu) {
    std::ranges::copy(code, memory.begin());
    regs.sp = 0x8000;
    regs.f = 0;
}

void Board::run(Clock until) {
    RecordingNextBus bus(*this, until);
    clock = model == Model::z80n ? z80::run(regs, bus, clock) : z80::run<RecordingBus>(regs, bus, clock);
}

int Board::step() {
    const Clock start = clock;
    run(start + 1);
    return clock - start;
}

}  // namespace spritescope::z80::test
