// The DMA's turn.
#include "core/cpu/z80/bus.hpp"
#include "machines/next/board/board.hpp"

namespace spritescope::next {
namespace {

// In T-states.
constexpr int bus_request_time = 3;
constexpr int block_end_time = 2;
constexpr int prescaler_overhead = 3;
constexpr int burst_overhead = 8;
constexpr int longest_instruction = 32;

}  // namespace

/// Registers $CC and $CD choose the interrupts that the DMA stands aside for, until their RETI.
bool Board::dma_wants_bus() const {
    if (!state_.dma.running()) return false;
    const InterruptSources stronger = interrupt::of_raster(registers()[reg::dma_interrupt_enable_0]) |
                                      registers()[reg::dma_interrupt_enable_1] << interrupt::first_ctc;
    return (state_.interrupts.outstanding() & stronger) == 0;
}

/// One step: taking the bus, a byte, part of a pause, or the end of the block.
void Board::run_dma(Clock until) {
    Clock& clock = state_.now.clock;
    const Clock start = clock;
    if (clock < state_.dma_due) {
        clock = std::min({state_.dma_due, until, next_event_});
    } else if (state_.dma.block_done()) {
        state_.dma.finish_block();
        clock += block_end_time * map_.t_state;
    } else if (state_.dma_has_bus == 0) {
        state_.dma_has_bus = 1;
        clock += bus_request_time * map_.t_state;
    } else {
        move_dma_byte();
        if (clock - start <= state_.dma.pace()) pause_dma(start);
    }
    log_dma(start);
}

/// The chip takes the bus at the end of a machine cycle, and we at the end of an instruction. A burst's pause is
/// therefore counted from when the byte was due, which keeps sampled sound in tune.
void Board::pause_dma(Clock byte_start) {
    const bool burst = state_.dma.is_burst();
    const bool on_time = burst && byte_start - state_.dma_due < longest_instruction * map_.t_state;
    const int overhead = burst ? burst_overhead : prescaler_overhead;
    state_.dma_due = (on_time ? state_.dma_due : byte_start) + state_.dma.pace() + overhead * map_.t_state;
    state_.dma_has_bus = burst ? 0 : 1;
}

void Board::move_dma_byte() {
    Clock& clock = state_.now.clock;
    const Dma::Access source = state_.dma.source();
    const Dma::Access target = state_.dma.target();
    const auto access_now = [&] { return access(agent::dma, clock + map_.t_state, state_.dma.starter()); };

    const u8 value = source.is_port ? read_port(source.address, access_now()) : map_.peek(source.address);
    // The wait for memory at 28 MHz shows only in the shortest cycle; the longer ones hide it.
    const bool waits = !source.is_port && source.t_states < z80::memory_t_states &&
                       map_.read_clocks[AddressMap::slot(source.address)] > z80::memory_t_states * map_.t_state;
    clock += (source.t_states + (waits ? 1 : 0)) * map_.t_state;

    const Tag by = access_now();
    target.is_port ? write_port(target.address, value, by) : write_memory(target.address, value, by);
    clock += target.t_states * map_.t_state;
    state_.dma.advance();
}

void Board::log_dma(Clock from) {
    Probe* probe = video_.probe();
    if (probe == nullptr) return;
    if (dma_spell_ < 0) {
        dma_spell_ = static_cast<int>(probe->events.size());
        probe->events.push_back(
            {.clock = from, .kind = EventKind::busy, .agent = agent::dma, .pc = state_.dma.starter(), .label = "DMA"});
    }
    Event& spell = probe->events[dma_spell_];
    spell.duration = std::min(state_.now.clock, timing().length()) - spell.clock;
}

}  // namespace spritescope::next
