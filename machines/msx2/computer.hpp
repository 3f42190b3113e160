// The MSX2 as the debugger sees it.
#pragma once

#include "machines/msx2/board.hpp"
#include "machines/msx2/debug/chip_view.hpp"
#include "machines/msx2/debug/recorder.hpp"

namespace spritescope::msx2 {

/// What loading found out.
struct Dossier {
    MachineInfo info;
    std::vector<std::string> warnings;
    bool expects_basic = false;  ///< a BLOAD program: the cartridge stands where it may look for BASIC
};

class Computer final : public Machine {
public:
    Computer(Slots slots, std::optional<Tv> tv, std::shared_ptr<const Dossier> dossier);
    Computer(const Computer& other);
    Computer& operator=(const Computer&) = delete;

    Board& board() { return board_; }

    const MachineInfo& info() const override { return dossier_->info; }
    const VideoChip& video() const override { return view_; }
    bool run(Clock until, Probe* probe) override;
    Moment now() const override { return board_.now(); }
    void set_control(int control, u8 value) override { board_.controls().set(control, value != 0); }
    u8 peek(Location location) const override;
    void poke(Location location, u8 value) override;
    CpuAddress pc() const override { return {board_.cpu().pc, bank_at(board_.cpu().pc)}; }
    std::optional<CpuAddress> firmware_caller() const override;
    Bank bank_at(u16 address) const override { return board_.slots().bank_at(address); }
    std::vector<CpuRegister> cpu_registers() const override;
    Disassembly disassemble(u16 address) const override;
    std::vector<std::string> warnings() const override;
    void listen(std::vector<SoundWrite>* log) override { board_.listen(log); }
    std::unique_ptr<Machine> clone() const override { return std::make_unique<Computer>(*this); }
    std::vector<StateBlock> state() override { return board_.state(); }
    void state_replaced() override;

private:
    std::string fault() const;

    std::shared_ptr<const Dossier> dossier_;
    std::optional<Recorder> recorder_;
    Board board_;
    ChipView view_{board_.vdp()};
};

}  // namespace spritescope::msx2
