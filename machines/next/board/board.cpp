// Frames, and the order of things within one.
#include "machines/next/board/board.hpp"

#include "machines/next/registers/storage.hpp"
#include "machines/next/state_block.hpp"

namespace spritescope::next {
namespace {

/// From the video timing's signal to the CPU seeing it.
constexpr int interrupt_latency = 2;

PaletteEntry initial_palette_entry(int entry) {
    // Bright magenta is $E7 because $E3 is the transparent colour.
    constexpr std::array<u8, 16> spectrum{0x00, 0x02, 0xA0, 0xA2, 0x14, 0x16, 0xB4, 0xB6,
                                          0x00, 0x03, 0xE0, 0xE7, 0x1C, 0x1F, 0xFC, 0xFF};
    return entry_from(user_of(entry) == PaletteUser::ula ? spectrum[entry % spectrum.size()] : static_cast<u8>(entry));
}

}  // namespace

Board::Board(const Rom& rom, std::shared_ptr<Folder> folder) : folder_(std::move(folder)), rom_is_stub_(rom.is_stub) {
    for (int first = page::alternate_rom; first <= page::rom; first += 2)
        video_.ram().load(first * page_size, rom.bytes);
    video_.ram().load(page::open_bus * page_size, Bytes(page_size, 0xFF));
    for (const auto [index, value] : initial_registers) video_.store(index, value, {});
    for (int entry = 0; entry < palette_count * palette_size; ++entry) {
        video_.write_palette(entry, initial_palette_entry(entry), {});
    }
    remap();
}

void Board::power_up() {
    state_.interrupts.set_cpu_mode(state_.cpu.im);
    latch_timing();
}

void Board::after_copy() {
    listener_ = nullptr;
    remap();
}

void Board::listen(std::vector<SoundWrite>* log) {
    listener_ = log;
    state_.sound.log_all(registers(), {listener_, state_.now.clock});
}

void Board::list_state(std::vector<StateBlock>& blocks) {
    blocks.push_back(block_of(state_));
    video_.list_state(blocks);
}

void Board::state_replaced() {
    video_.state_replaced();
    remap();
    schedule();
}

bool Board::run(Clock until, Probe* probe) {
    Clock& clock = state_.now.clock;
    if (clock >= until) return false;
    if (!video_.in_frame()) begin_frame(probe);
    video_.attach(probe);

    until = std::min(until, timing().length());
    for (catch_up(clock); clock < until; catch_up(clock)) {
        if (dma_wants_bus() && (state_.dma_has_bus != 0 || clock >= state_.dma_due)) {
            run_dma(until);
        } else {
            run_cpu(until);
        }
    }

    const bool ends = clock >= timing().length();
    ends ? end_frame() : video_.catch_up(clock);
    video_.attach(nullptr);
    return ends;
}

void Board::begin_frame(Probe* probe) {
    video_.begin_frame(state_.now.frame, timing(), probe);
    dma_spell_ = -1;
    on_screen_.reset();
    for (const int number : {page::bank_5, page::bank_5 + 1, page::bank_7}) on_screen_.set(number);
    watch_layer2();
    remap();
}

void Board::end_frame() {
    video_.end_frame();
    const Clock length = timing().length();
    state_.now = {state_.now.frame + 1, state_.now.clock - length};
    state_.dma_due = in_next_frame(state_.dma_due, length);
    state_.interrupts.end_frame(length);
    state_.ctc.end_frame(length);
    state_.copper.end_frame(length);
    latch_timing();
}

void Board::latch_timing() {
    const auto model = static_cast<TimingModel>(registers()[field::display_timing]);
    state_.raster.begin_frame(Timing::of(model, registers().has(field::sixty_hertz)), registers()[reg::line_offset]);
    state_.frame_interrupt = timing().raster().clock_at(timing().frame_interrupt) + interrupt_latency;
    schedule_line_interrupt(0);
    remap();
}

/// The last instruction of a frame may end in the next. What it does there counts as done on this frame's last clock.
Tag Board::access(Agent agent, Clock clock, CpuAddress pc) {
    clock = std::min(clock, timing().length() - 1);
    catch_up(clock);
    return Tag::make(agent, {state_.now.frame, clock}, pc);
}

Clock Board::next_stop() const {
    if (state_.stopped != 0 && !state_.cpu.halted) return 0;
    return dma_wants_bus() ? std::min(next_event_, state_.dma_due) : next_event_;
}

void Board::catch_up(Clock clock) {
    while (next_event_ <= clock && next_event_ < timing().length()) run_event();
}

void Board::run_event() {
    const Clock clock = next_event_;
    if (clock == state_.copper.next()) {
        if (const std::optional<Copper::Move> move = state_.copper.step(state_.raster)) {
            write_register(move->number, move->value,
                           Tag::make(agent::copper, {state_.now.frame, clock}, state_.copper.starter()));
        }
    } else if (clock == state_.line_interrupt) {
        if (registers().has(field::line_interrupt_enabled)) raise(interrupt::line, interrupt::line, clock);
        schedule_line_interrupt(clock);
    } else if (clock == state_.frame_interrupt) {
        if (!registers().has(field::no_frame_interrupt)) raise(interrupt::frame, interrupt::frame, clock);
        state_.frame_interrupt = end_of_frame;
    } else {
        raise_ctc(state_.ctc.expire(), clock);
    }
    schedule();
}

void Board::schedule() {
    next_event_ = std::min({state_.copper.next(), state_.line_interrupt, state_.frame_interrupt, state_.ctc.next()});
}

/// It comes at the end of the paper on the line before the one asked for.
void Board::schedule_line_interrupt(Clock after) {
    const int line = registers()[field::line_interrupt_high] << 8 | registers()[reg::line_interrupt_low];
    const int along = paper.width * clocks_per_pixel + interrupt_latency;
    state_.line_interrupt = state_.raster.next({(line == 0 ? timing().lines : line) - 1, along}, after);
    schedule();
}

void Board::raise(InterruptSources sources, InterruptSources enabled, Clock clock) {
    state_.interrupts.raise(sources, enabled, clock, timing().pulse_length() * map_.t_state);
}

void Board::raise_ctc(Ctc::Channels channels, Clock clock) {
    raise(channels << interrupt::first_ctc, state_.ctc.interrupts_enabled() << interrupt::first_ctc, clock);
}

u8 Board::acknowledge_interrupt(const Tag& by) {
    const auto [source, vector] = state_.interrupts.acknowledge();
    if (Probe* probe = video_.probe()) {
        const char* label = source & interrupt::line    ? "line interrupt"
                            : source & interrupt::frame ? "frame interrupt"
                                                        : "CTC interrupt";
        probe->events.push_back(
            {.clock = by.moment().clock, .kind = EventKind::interrupt, .pc = by.pc, .label = label});
    }
    return vector ? static_cast<u8>((registers()[reg::interrupt_control] & field::vector_base.mask()) | *vector << 1)
                  : 0xFF;
}

}  // namespace spritescope::next
