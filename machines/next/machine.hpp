// The Next as the debugger sees it.
#pragma once

#include "core/machine/machine.hpp"
#include "machines/next/board/board.hpp"

namespace spritescope::next {

class NextMachine final : public Machine, VideoChip {
public:
    NextMachine(std::unique_ptr<Board> board, std::string description);

    const MachineInfo& info() const override { return info_; }
    const VideoChip& video() const override { return *this; }
    bool run(Clock until, Probe* probe) override { return board_->run(until, probe); }
    Moment now() const override { return board_->state().now; }
    void set_control(int control, u8 value) override { board_->state().input.set(control, value != 0); }
    u8 peek(Location location) const override;
    void poke(Location location, u8 value) override;
    CpuAddress pc() const override { return board_->map().place(board_->state().cpu.pc); }
    Bank bank_at(u16 address) const override { return board_->map().place(address).bank; }
    std::vector<CpuRegister> cpu_registers() const override;
    Disassembly disassemble(u16 address) const override;
    std::vector<std::string> warnings() const override { return board_->warnings().lines(); }
    void listen(std::vector<SoundWrite>* log) override { board_->listen(log); }
    std::unique_ptr<Machine> clone() const override;
    std::vector<StateBlock> state() override;
    void state_replaced() override { board_->state_replaced(); }

private:
    // chip.cpp
    const ChipInfo& chip_info() const override;
    const Frame& frame() const override { return board_->video().frame(); }
    std::vector<Register> registers() const override;
    std::vector<PatternSheet> patterns() const override;
    std::vector<Palette> palettes() const override;
    std::string name_of(Location location) const override;
    bool reads_collision(const Event& read, ObjectId a, ObjectId b) const override;

    bool holds(Location location) const;
    void poke_register(int index, u8 value, const Tag& by);

    std::unique_ptr<Board> board_;
    MachineInfo info_;
};

}  // namespace spritescope::next
