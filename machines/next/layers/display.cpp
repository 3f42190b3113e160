#include "machines/next/layers/display.hpp"

#include "machines/next/layers/layer2.hpp"
#include "machines/next/layers/lores.hpp"
#include "machines/next/layers/sprite_layer.hpp"
#include "machines/next/layers/tilemap.hpp"
#include "machines/next/layers/ula.hpp"
#include "machines/next/probe/pixel_recorder.hpp"

namespace spritescope::next {

void Display::begin_frame(FrameNumber frame, const Timing& timing, const RegisterFile& registers) {
    sampled_ = registers;
    changes_.clear();
    frame_ = frame;
    columns_per_row_ = timing.clocks_per_line / 2;
    y_ = first_row;
    row_start_ = column_ = 0;
    footprints_known_ = false;
}

void Display::schedule(int index, u8 value, const Tag& tag, SampledBits part) {
    footprints_known_ = false;
    int column = part.sampling.first_column(tag.moment().clock);
    // A change of mode may shorten the lead, and must not let a write overtake an earlier one.
    for (const Change& earlier : changes_) {
        if (earlier.index == index && earlier.mask == part.mask) column = std::max(column, earlier.column);
    }
    changes_.insert(std::ranges::upper_bound(changes_, column, {}, &Change::column),
                    {column, static_cast<u16>(index), part.mask, value, tag});
}

void Display::apply_changes() {
    auto change = changes_.begin();
    for (; change != changes_.end() && change->column <= column_; ++change) {
        u8& value = sampled_.values[change->index];
        value = (value & ~change->mask) | (change->value & change->mask);
        Tag& tag = sampled_.tags[change->index];
        if (change->tag.moment() >= tag.moment()) tag = change->tag;
    }
    changes_.erase(changes_.begin(), change);
}

template <bool Probed>
void Display::draw(int column, const Context& context) {
    footprints_known_ = false;
    while (column_ < column) {
        if (!changes_.empty()) apply_changes();
        const int end = std::min({column, row_end(), changes_.empty() ? column : changes_.front().column});
        const Span span = Span{column_ - row_start_, end - row_start_}.within(columns_of(picture, y_));
        if (span.size() > 0) draw_span<Probed>(span, context);
        column_ = end;
        if (column_ == row_end()) {
            row_start_ = column_;
            ++y_;
        }
    }
}

LayerLines Display::draw_layers(const Scan& scan, const LineBuffer& sprites, Span span) {
    LayerLines layers;
    if (!sampled_.has(field::ula_disabled) || blends(sampled_)) {
        UlaRow(scan).draw(span, ula_);
        if (sampled_.has(field::lores_enabled)) LoresRow(scan).draw(span, ula_);
        layers.ula = &ula_;
    }
    if (sampled_.has(field::tilemap_enabled)) {
        TilemapRow(scan).draw(span, tilemap_);
        layers.tilemap = &tilemap_;
    }
    if (sampled_.has(field::layer2_enabled)) {
        Layer2Row(scan).draw(span, layer2_);
        layers.layer2 = &layer2_;
    }
    if (sampled_.has(field::sprites_enabled) && sprites.used) {
        draw_sprite_layer(scan, sprites, span, sprites_);
        layers.sprites = &sprites_;
    }
    return layers;
}

template <bool Probed>
void Display::draw_span(Span span, const Context& context) {
    const Scan scan{sampled_, context.memories, y_, frame_};
    const LineBuffer* sprites = &context.engine.line(y_);
    if constexpr (Probed) sprites = &context.recorder->sprites_to_show(*sprites, y_);
    LayerLines layers = draw_layers(scan, *sprites, span);
    if constexpr (Probed) context.recorder->hide_layers(span, ula_, tilemap_, layer2_);
    mix(sampled_, layers, span, mixed_);
    if constexpr (Probed) context.recorder->record(scan, span, layers, *sprites, mixed_);

    Colour* __restrict row = context.picture + y_ * picture_columns;
    for (int column = span.from; column < span.to; ++column) row[column] = mixed_[column] & colour_bits;
}

void Display::find_footprints(const Memories& memories) {
    footprints_known_ = true;
    footprint_count_ = 0;
    const auto add = [&](Footprint footprint) { footprints_[footprint_count_++] = footprint; };
    if (y_ < 0 || y_ >= picture.height || column_ - row_start_ >= picture_columns) return;
    if (!changes_.empty()) return add({0, ram_size});

    const Scan scan{sampled_, memories, y_, frame_};
    if (sampled_.has(field::lores_enabled)) {
        add(LoresRow(scan).footprint());
    } else {
        std::ranges::for_each(UlaRow(scan).footprints(), add);
    }
    if (sampled_.has(field::layer2_enabled)) add(Layer2Row(scan).footprint());
    if (sampled_.has(field::tilemap_enabled)) std::ranges::for_each(TilemapRow(scan).footprints(), add);
}

template void Display::draw<false>(int, const Context&);
template void Display::draw<true>(int, const Context&);

}  // namespace spritescope::next
