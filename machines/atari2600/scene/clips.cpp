#include "machines/atari2600/scene/clips.hpp"

#include <algorithm>
#include <utility>

#include "core/scene/player.hpp"

namespace spritescope::atari2600 {
namespace {

/// The few instructions that a clip is made of. Counts the cycles since WSYNC.
class ClipWriter {
public:
    explicit ClipWriter(ClipLinks links) : links_(links) {}

    void line(const KernelLine& line) {
        wsync();
        for (int slot = 0; slot < slots_per_line; ++slot) {
            const Store store = line.slots[slot];
            if (store.is_free()) continue;
            const bool has_value = !reg::is_strobe(store.address);
            wait_until(slot * slot_cycles + (has_value ? 0 : 2));
            if (has_value) emit(lda_immediate, store.value, 2);
            sta(store.address);
        }
        if (!line.hmove) return;
        wait_until(slots_per_line * slot_cycles);
        sta(reg::hmove);
    }

    void empty_lines(int count) {
        constexpr int worth_a_loop = 5;
        constexpr int loop_bytes = 5;
        for (int i = 0; i < (count < worth_a_loop ? count : 1); ++i) wsync();
        if (count < worth_a_loop) return;
        emit(ldx_immediate, count - 1, 2);
        wsync();
        code_.push_back(dex);
        emit(bne, -loop_bytes, 2);
    }

    Bytes finish() {
        code_.push_back(jmp);
        scene::append_word(code_, links_.next_clip);
        return std::move(code_);
    }

private:
    enum : u8 {
        jsr = 0x20,
        bit_zero_page = 0x24,
        jmp = 0x4C,
        sta_zero_page = 0x85,
        ldx_immediate = 0xA2,
        lda_immediate = 0xA9,
        dex = 0xCA,
        bne = 0xD0,
        nop = 0xEA,
    };
    static constexpr u8 tia_mirror = 0x40;
    static constexpr u8 some_ram = 0x80;
    static constexpr int call_cycles = 12;

    void emit(u8 opcode, int operand, int cycles) {
        code_.push_back(opcode);
        code_.push_back(static_cast<u8>(operand));
        cycle_ += cycles;
    }

    void sta(u8 address) { emit(sta_zero_page, tia_mirror | address, 3); }

    void wsync() {
        sta(reg::wsync);
        cycle_ = 0;
    }

    void wait_until(int cycle) {
        if ((cycle - cycle_) % 2 != 0) emit(bit_zero_page, some_ram, 3);
        const int wait = cycle - cycle_;
        if (wait >= call_cycles) {
            code_.push_back(jsr);
            scene::append_word(code_, links_.delay - (wait - call_cycles) / 2);
        } else {
            code_.resize(code_.size() + wait / 2, nop);
        }
        cycle_ = cycle;
    }

    ClipLinks links_;
    Bytes code_;
    int cycle_ = 0;
};

bool is_empty_line(const KernelLine& line) {
    return std::ranges::all_of(line.slots, &Store::is_free);
}

Bytes write_clip(std::span<const KernelLine> lines, ClipLinks links) {
    ClipWriter writer(links);
    int empty = 0;
    for (const KernelLine& line : lines) {
        if (is_empty_line(line)) {
            ++empty;
            continue;
        }
        writer.empty_lines(std::exchange(empty, 0));
        writer.line(line);
    }
    writer.empty_lines(empty);
    return writer.finish();
}

/// The lines that clips end before. Code that moves an object depends on x, and the gaps between sprites on y, so
/// both are kept apart from the drawing, which depends on neither.
std::vector<int> choose_cuts(std::span<const KernelLine> lines, int shortest) {
    const int count = static_cast<int>(lines.size());
    const auto is_busy = [&](int i) { return lines[i].draws || !is_empty_line(lines[i]); };
    std::vector<int> cuts;
    int length = 0;  // in lines that take space
    bool is_wanted = false;
    for (int i = 1; i < count; ++i) {
        length += is_busy(i - 1) ? 1 : 0;
        is_wanted |= lines[i].moves || lines[i - 1].moves || is_busy(i) != is_busy(i - 1);
        if (!lines[i - 1].can_end_clip()) continue;
        const auto unbroken = std::ranges::find_if(lines.subspan(i), &KernelLine::can_end_clip) - lines.begin() - i;
        if ((is_wanted && length >= shortest) || length + unbroken > longest_unbroken_lines) {
            cuts.push_back(i);
            length = 0;
            is_wanted = false;
        }
    }
    cuts.push_back(count);
    return cuts;
}

}  // namespace

std::vector<Bytes> make_clips(const Timetable& timetable, ClipLinks links) {
    const std::span<const KernelLine> lines = timetable.lines;
    std::vector<int> cuts = choose_cuts(lines, 0);
    for (int shortest = 1; cuts.size() > most_clips; shortest *= 2) cuts = choose_cuts(lines, shortest);
    std::vector<Bytes> clips;
    for (int start = 0; const int end : cuts) {
        clips.push_back(write_clip(lines.subspan(start, end - start), links));
        start = end;
    }
    return clips;
}

}  // namespace spritescope::atari2600
