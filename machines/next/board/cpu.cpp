// The CPU's turn.
#include "core/cpu/z80/z80.hpp"
#include "machines/next/board/bus.hpp"

namespace spritescope::next {

template <bool Watchful>
void Board::run_on_bus(Clock until) {
    CpuBus<Watchful> bus(*this, until);
    state_.now.clock = z80::run(state_.cpu, bus, state_.now.clock);
    if (const std::optional<CpuAddress> caller = bus.esxdos_caller()) call_esxdos(*caller);
}

void Board::run_cpu(Clock until) {
    state_.dma_has_bus = 0;
    dma_spell_ = -1;
    if (state_.stopped != 0) {
        state_.cpu.halted = true;
        state_.cpu.iff1 = state_.cpu.iff2 = false;
    }
    const bool watchful = video_.probe() != nullptr || rom_is_stub_ || map_.contended != 0 || map_.contended_ports;
    watchful ? run_on_bus<true>(until) : run_on_bus<false>(until);
}

void Board::call_esxdos(CpuAddress caller) {
    const Tag by = access(agent::esxdos, state_.now.clock - 1, caller);
    serve_esxdos({state_.cpu, [&](u16 address) { return map_.peek(address); },
                  [&](u16 address, u8 value) { write_memory(address, value, by); }, state_.files, *folder_, warnings_});
}

}  // namespace spritescope::next
