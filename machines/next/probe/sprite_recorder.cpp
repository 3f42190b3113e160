#include "machines/next/probe/sprite_recorder.hpp"

#include "machines/next/layers/sprite_layer.hpp"
#include "machines/next/probe/appearance.hpp"
#include "machines/next/probe/reasons.hpp"
#include "machines/next/probe/writes.hpp"

namespace spritescope::next {
namespace {

Span lines_in_picture(Rect box) {
    return Span{box.y, box.bottom()}.within({0, picture.height});
}

}  // namespace

void SpriteRecorder::begin_frame(const Probe& probe, const Timing& timing) {
    timing_ = timing;
    showings_.clear();
    latest_.fill(-1);
    dots_.clear();
    row_starts_.clear();
    line_starts_ = {0};
    off_the_side_ = loss_ = no_cause;
    clipping_ = {};
    needed_ = sprite_count;
    limit_ = usable_clocks(timing) - 1;
    focus_dots_.clear();

    const bool hides_sprites = std::ranges::any_of(probe.view.hidden, [](ObjectId id) { return id < sprite_count; });
    viewed_.assign(probe.view.no_sprite_limit || hides_sprites ? picture.height : 0, {});
}

/// A sprite that moves while it is being drawn is still the one showing; one that starts again is another.
int SpriteRecorder::appearance_for(const SpriteTable& table, int number, int line, const Memories& memories) {
    const Sprite& sprite = table[number];
    int& latest = latest_[number];
    const bool restarts = sprite.line_within(line) == 0;
    if (latest >= 0 && showings_[latest].last_line == line - 1 && !restarts) {
        showings_[latest].last_line = line;
        Rect& box = probe_->appearances[latest].box;
        box = box.joined({sprite.box().x, line, sprite.width(), 1});
        return latest;
    }
    latest = static_cast<int>(showings_.size());
    showings_.push_back({sprite, memories.registers[reg::sprite_transparency], line, line});
    probe_->appearances.push_back(describe_sprite(*probe_, memories, number, sprite, table[sprite.anchor]));
    return latest;
}

void SpriteRecorder::begin_row(const SpriteTable& table, int number, int line, Clock turn, const Memories& memories) {
    const Sprite& sprite = table[number];
    const bool lost = loss_ != no_cause;
    needed_ += drawing_clocks(sprite);
    row_starts_.push_back(dots_.size());
    dots_.resize(dots_.size() + sprite.width(), no_dot);
    probe_->rows.push_back({.object = static_cast<ObjectId>(number),
                            .appearance = appearance_for(table, number, line, memories),
                            .start = {sprite.box().x, line},
                            .dots = std::vector<Dot>(sprite.width()),
                            .clock = lost ? turn : turn + 1,
                            .clocks_per_dot = lost ? 0 : 1,
                            .cost = 1 + drawing_clocks(sprite)});

    if (probe_->focus_pixel && probe_->focus_pixel->y == line) {
        focus_sprite_ = sprite;
        focus_row_ = {.object = static_cast<ObjectId>(number), .writes = attribute_writes(memories, number, sprite)};
        if (sprite.anchor != number) {
            focus_row_.notes = {position_note(memories.attributes[number], sprite, table[sprite.anchor])};
        }
    }
}

void SpriteRecorder::add_dots(const DotRow& dots, int from, int to, const Memories& memories) {
    SpriteRow& row = probe_->rows.back();
    row.dropped = loss_ != no_cause;
    std::copy(dots.begin() + from, dots.begin() + to, &dots_[row_starts_.back() + from]);

    const PaletteEntry* palette =
        &memories.palettes.entries[shown_palette_start(PaletteUser::sprites, memories.registers)];
    const Span buffered = Span{from, to}.within({-row.start.x, picture.width - row.start.x});
    if (buffered.size() < to - from && off_the_side_ == no_cause) off_the_side_ = because::off_the_side(*probe_);
    const CauseId loss = loss_;
    SpriteDot all = no_dot;
    for (int i = from; i < to; ++i) {
        row.dots[i] = {colour_of(dots[i], palette), loss, loss};
        all &= dots[i];
    }
    for (const Span outside : {Span{from, buffered.from}, Span{buffered.to, to}}) {
        for (int i = outside.from; i < outside.to; ++i) row.dots[i] = {row.dots[i].colour, no_cause, off_the_side_};
    }
    showings_[row.appearance].has_dots |= is_opaque(all);

    if ((row.dropped && !probe_->view.no_sprite_limit) || probe_->view.hides(row.object)) return;
    add_to_view(dots, from, to, memories);
    note_focus(dots, from, to, memories);
}

void SpriteRecorder::add_to_view(const DotRow& dots, int from, int to, const Memories& memories) {
    const Point start = probe_->rows.back().start;
    if (start.y < 0 || start.y >= std::ssize(viewed_)) return;
    viewed_[start.y].draw(dots, from, to, start.x, memories.registers.has(field::zero_on_top));
}

void SpriteRecorder::note_focus(const DotRow& dots, int from, int to, const Memories& memories) {
    const Point start = probe_->rows.back().start;
    if (!probe_->focus_pixel || probe_->focus_pixel->y != start.y) return;
    const int x = probe_->focus_pixel->x - start.x;
    if (x < from || x >= to || !is_opaque(dots[x])) return;

    Contribution contribution = focus_row_;
    const int pixel = pattern_pixel(focus_sprite_, {x, focus_sprite_.line_within(start.y)});
    contribution.writes.insert(contribution.writes.begin(), pattern_write(memories, focus_sprite_, pixel));
    contribution.writes.push_back(register_write(memories.registers, reg::sprite_transparency));
    focus_dots_.push_back({dots[x], !memories.registers.has(field::zero_on_top), std::move(contribution)});
}

void SpriteRecorder::stop_at_window(int sprite, int clock, CutOffWindow window) {
    limit_ = clock;
    loss_ = because::cut_off_window(*probe_, sprite, clock, window);
}

void SpriteRecorder::stop_at_line_end() {
    loss_ = because::line_end(*probe_);
}

void SpriteRecorder::end_line(int line) {
    if (probe_->rows.size() > line_starts_.back()) probe_->loads.push_back({line, needed_, limit_});
    line_starts_.push_back(probe_->rows.size());
    needed_ = sprite_count;
    limit_ = usable_clocks(timing_) - 1;
    loss_ = no_cause;
}

void SpriteRecorder::update_clipping(const RegisterFile& registers) {
    const ClipWindow window = registers.window(reg::sprite_window);
    if (clipping_.control == registers[reg::sprites_and_layers] && clipping_.window == window) return;
    clipping_ = {registers[reg::sprites_and_layers], window};
    if (!registers.has(field::sprites_enabled)) {
        clipping_.inside = clipping_.on_paper = clipping_.on_border = because::sprites_off(*probe_, registers);
        return;
    }
    clipping_.on_paper = because::clip_window(*probe_, registers);
    clipping_.on_border = registers.has(field::over_border) ? clipping_.on_paper : because::border(*probe_, registers);
}

void SpriteRecorder::show(const Scan& scan, Span pixels) {
    const auto line = static_cast<std::size_t>(scan.y - first_row - 1);
    if (line + 1 >= line_starts_.size() || line_starts_[line] == line_starts_[line + 1]) return;
    update_clipping(scan.registers);
    const Span shown = columns_of(sprite_area(scan.registers), scan.y).pixels();
    const PaletteEntry* palette = scan.palette(PaletteUser::sprites);

    std::array<CauseId, picture.width> causes;
    for (int x = pixels.from; x < pixels.to; ++x) {
        const CauseId outside = paper.contains({x, scan.y}) ? clipping_.on_paper : clipping_.on_border;
        causes[x] = x >= shown.from && x < shown.to ? clipping_.inside : outside;
    }
    for (std::size_t index = line_starts_[line]; index < line_starts_[line + 1]; ++index) {
        SpriteRow& row = probe_->rows[index];
        const SpriteDot* dots = &dots_[row_starts_[index]];
        const Span covered = pixels.within({row.start.x, row.start.x + static_cast<int>(row.dots.size())});
        for (int x = covered.from; x < covered.to; ++x) {
            Dot& dot = row.dots[x - row.start.x];
            dot.colour = colour_of(dots[x - row.start.x], palette);
            if (dot.hidden == no_cause) dot.hidden = causes[x];
        }
    }
}

void SpriteRecorder::explain_gaps(Appearance& appearance, const Showing& showing) {
    const Span due = lines_in_picture(appearance.box);
    if (due.size() > 0 && (showing.first_line > due.from || showing.last_line + 1 < due.to)) {
        appearance.causes.push_back(because::changed_mid_frame(*probe_));
    }
    if (!showing.has_dots && showing.last_line + 1 - showing.first_line >= showing.sprite.height()) {
        appearance.causes.push_back(because::blank_pattern(*probe_, showing.sprite, showing.transparency));
    }
}

void SpriteRecorder::add_unseen(const Memories& memories, int number, const Sprites& sprites) {
    const Sprite& sprite = sprites[number];
    const Sprite& anchor = sprite.anchor == no_object ? sprite : sprites[sprite.anchor];
    const Attributes& own = memories.attributes[number];
    Appearance appearance = describe_sprite(*probe_, memories, number, sprite, anchor);
    appearance.picture = sprite_picture(memories, sprite);

    std::vector<CauseId>& causes = appearance.causes;
    if (!own.has(attribute::visible)) causes.push_back(because::invisible(*probe_, own));
    if (sprite.anchor == no_object) {
        causes.push_back(because::no_anchor(*probe_, own));
    } else if (own.is_relative() && !anchor.visible) {
        causes.push_back(because::invisible_anchor(*probe_, sprite.anchor, memories.attributes[sprite.anchor]));
    }
    if (sprite.visible && lines_in_picture(appearance.box).size() > 0) {
        causes.push_back(because::changed_mid_frame(*probe_));
    }
    if (!causes.empty() && appearance.in_use && !memories.registers.has(field::sprites_enabled)) {
        causes.push_back(because::sprites_off(*probe_, memories.registers));
    }
    probe_->appearances.push_back(std::move(appearance));
}

void SpriteRecorder::end_frame(const Memories& memories) {
    for (std::size_t i = 0; i < showings_.size(); ++i) explain_gaps(probe_->appearances[i], showings_[i]);
    Sprites sprites;
    for (int number = 0; number < sprite_count; ++number) {
        sprites[number] = resolve(memories.attributes[number], number, sprites);
        if (latest_[number] < 0) add_unseen(memories, number, sprites);
    }
}

}  // namespace spritescope::next
