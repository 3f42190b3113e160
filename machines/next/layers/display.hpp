// Draws the picture behind the beam, in spans that end where something changes.
#pragma once

#include "core/video/frame.hpp"
#include "machines/next/layers/mixer.hpp"
#include "machines/next/layers/sampling.hpp"
#include "machines/next/sprites/engine.hpp"

namespace spritescope::next {

class PixelRecorder;

class Display {
public:
    /// What drawing needs from the rest of the chip.
    struct Context {
        const Memories& memories;
        const SpriteEngine& engine;  ///< must have reached the time that is drawn
        Colour* picture;
        PixelRecorder* recorder;
    };

    void begin_frame(FrameNumber frame, const Timing& timing, const RegisterFile& registers);

    /// Draws all columns before `column`, counted as in sampling.hpp.
    void draw_until(int column, const Context& context) {
        context.recorder == nullptr ? draw<false>(column, context) : draw<true>(column, context);
    }

    /// Lets some bits of a register reach the layers when the pipeline next samples them.
    void schedule(int index, u8 value, const Tag& tag, SampledBits part);

    /// The first column after the row that is being drawn.
    int row_end() const { return row_start_ + columns_per_row_; }
    /// Whether what is left of that row may show this byte of RAM.
    bool row_may_read(u32 address, const Memories& memories) {
        if (!footprints_known_) find_footprints(memories);
        return std::any_of(footprints_.begin(), footprints_.begin() + footprint_count_,
                           [&](const Footprint& each) { return each.contains(address); });
    }

private:
    struct Change {
        int column;
        u16 index;
        u8 mask;
        u8 value;
        Tag tag;
    };

    template <bool Probed>
    void draw(int column, const Context& context);
    template <bool Probed>
    void draw_span(Span span, const Context& context);
    LayerLines draw_layers(const Scan& scan, const LineBuffer& sprites, Span span);
    void apply_changes();
    void find_footprints(const Memories& memories);

    RegisterFile sampled_;
    std::vector<Change> changes_;  ///< by column
    FrameNumber frame_ = 0;
    int columns_per_row_ = 0;
    int y_ = first_row;
    int row_start_ = 0;
    int column_ = 0;
    std::array<Footprint, 5> footprints_;
    int footprint_count_ = 0;
    bool footprints_known_ = false;
    Line ula_{};
    Line tilemap_{};
    Line layer2_{};
    Line sprites_{};
    Line mixed_{};
};

}  // namespace spritescope::next
