#include "machines/next/sprites/engine.hpp"

#include "machines/next/probe/sprite_recorder.hpp"
#include "machines/next/sprites/budget.hpp"

namespace spritescope::next {

void SpriteEngine::begin_frame(const Timing& timing) {
    timing_ = timing;
    collided_ = overflowed_ = false;
    begin_line(first_row + 1);
}

void SpriteEngine::begin_line(int line) {
    line_ = line;
    line_start_ = timing_.raster().line_start(line - 1);
    progress_ = {};
    buffer().used = false;
}

template <bool Probed>
void SpriteEngine::run(Clock clock, const Memories& memories, SpriteRecorder* recorder) {
    while (line_ <= timing_.last_sprite_line()) {
        const int limit = std::min(clock - line_start_, usable_clocks(timing_));
        while (progress_.clock < limit && !progress_.finished()) {
            if (progress_.drawn < progress_.to_draw) {
                draw<Probed>(limit, memories, recorder);
            } else {
                take_turn<Probed>(limit, memories, recorder);
            }
        }
        if (limit < usable_clocks(timing_)) return;
        end_line<Probed>(memories, recorder);
        begin_line(line_ + 1);
    }
}

template <bool Probed>
void SpriteEngine::take_turn(int limit, const Memories& memories, SpriteRecorder* recorder) {
    const int passed_over =
        std::min(table_.next_candidate(line_, progress_.sprite) - progress_.sprite, limit - progress_.clock);
    progress_.sprite += passed_over;
    progress_.clock += passed_over;
    if (progress_.clock == limit || progress_.sprite == sprite_count) return;

    const int number = progress_.sprite;
    if (table_.qualify(line_, number, memories.attributes)) {
        if (CutOffWindow::of(table_[number]).contains(progress_.clock)) {
            progress_.cut_off = true;
            overflow();
            if constexpr (Probed) record_dropped(memories, *recorder);
            return;
        }
        progress_.drawn = 0;
        progress_.to_draw = drawing_clocks(table_[number]);
        if constexpr (Probed) recorder->begin_row(table_, number, line_, line_start_ + progress_.clock, memories);
    }
    ++progress_.sprite;
    ++progress_.clock;
}

template <bool Probed>
void SpriteEngine::draw(int limit, const Memories& memories, SpriteRecorder* recorder) {
    const int number = progress_.sprite - 1;
    const Sprite& sprite = table_[number];
    const int from = progress_.drawn;
    const int to = std::min(progress_.to_draw, from + limit - progress_.clock);
    progress_.drawn = to;
    progress_.clock += to - from;

    DotRow row;
    fetch_row(sprite, number, sprite.line_within(line_), memories.patterns,
              memories.registers[reg::sprite_transparency], row);
    if (buffer().draw(row, from, to, sprite.box().x, memories.registers.has(field::zero_on_top))) {
        status |= field::sprite_collision.mask();
        collided_ = true;
    }
    if constexpr (Probed) recorder->add_dots(row, from, to == progress_.to_draw ? sprite.width() : to, memories);
}

template <bool Probed>
void SpriteEngine::end_line(const Memories& memories, SpriteRecorder* recorder) {
    // Work that ends on the very last clock is complete, but the engine is not yet idle when the buffers swap.
    if (progress_.clock == usable_clocks(timing_)) {
        overflow();
        if constexpr (Probed) record_dropped(memories, *recorder);
    }
    if constexpr (Probed) recorder->end_line(line_);
}

void SpriteEngine::overflow() {
    status |= field::sprite_overflow.mask();
    overflowed_ = true;
}

/// Goes on through the sprites that the chip has no time for.
void SpriteEngine::record_dropped(const Memories& memories, SpriteRecorder& recorder) {
    const Clock now = line_start_ + std::min(progress_.clock, usable_clocks(timing_) - 1);
    const auto lose = [&](int number, int from) {
        DotRow row;
        fetch_row(table_[number], number, table_[number].line_within(line_), memories.patterns,
                  memories.registers[reg::sprite_transparency], row);
        recorder.add_dots(row, from, table_[number].width(), memories);
    };

    if (progress_.cut_off) {
        recorder.stop_at_window(progress_.sprite, progress_.clock, CutOffWindow::of(table_[progress_.sprite]));
    } else {
        recorder.stop_at_line_end();
    }
    if (progress_.drawn < progress_.to_draw) lose(progress_.sprite - 1, progress_.drawn);
    for (int number = progress_.sprite; number < sprite_count; ++number) {
        if (!table_.qualify(line_, number, memories.attributes)) continue;
        recorder.begin_row(table_, number, line_, now, memories);
        lose(number, 0);
    }
}

template void SpriteEngine::run<false>(Clock, const Memories&, SpriteRecorder*);
template void SpriteEngine::run<true>(Clock, const Memories&, SpriteRecorder*);

}  // namespace spritescope::next
