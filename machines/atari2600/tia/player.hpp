// A player: eight bits of graphics, at single, double or quad size, in up to three copies.
#pragma once

#include "machines/atari2600/tia/graphics_bits.hpp"
#include "machines/atari2600/tia/line_mask.hpp"
#include "machines/atari2600/tia/motion.hpp"
#include "machines/atari2600/tia/position_counter.hpp"
#include "machines/atari2600/tia/steady_run.hpp"

namespace spritescope::atari2600 {

class Player {
public:
    /// The age at which a single player shows its first bit. A stretched one is a tick later.
    static constexpr int first_age = lit_age + 1;

    struct Graphics {
        u8 pattern = 0;
        bool reflected = false;
        bool delayed = false;
        friend bool operator==(const Graphics&, const Graphics&) = default;
    };

    PositionCounter counter;

    const Graphics& graphics() const { return graphics_; }
    /// The output while no ticks come.
    bool held() const { return held_; }

    /// The outputs of the running copy's next ticks.
    u64 coming_dots() const {
        constexpr int longest_lead_in = first_age + 1;
        return age_ == no_copy ? 0 : u64{dots_} << longest_lead_in >> (progress_ + longest_lead_in);
    }

    /// The most ticks that can be given at once.
    int longest_run() const { return resize_wait_ > 0 && age_ != no_copy ? 1 : counter.ticks_to_start(); }

    void tick(int ticks) {
        if (ticks == counter.ticks_to_start()) {
            begin_copy(0);
        } else if (age_ != no_copy) {
            age_ += ticks;
            progress_ += ticks;
            if (resize_wait_ > 0 && progress_ >= 0) {
                --resize_wait_;
                if (resize_wait_ == 0) resize();
            }
            if (progress_ >= 8 << stretch_) end_copy();
        }
        counter.advance(ticks);
    }

    /// The ordinary ticks of clocks `h` to `end`.
    void draw(int h, int end, MotionPlan /*motion*/, LineMask& line) {
        while (resize_wait_ > 0 && h < end) [[unlikely]] {
            const int ticks = std::min(end - h, longest_run());
            line.put(h, coming_dots() & first_dots(ticks));
            tick(ticks);
            h += ticks;
        }
        draw_steadily(*this, h, end, line);
    }

    /// HMOVE's ticks in HBLANK. Returns their outputs.
    u64 extra_ticks(int ticks) {
        const u64 dots = coming_dots() & first_dots(ticks);
        held_ = bit(dots, ticks - 1);
        tick(ticks);
        return dots;
    }

    void hold() { held_ = bit(coming_dots(), 0); }

    /// Returns whether a copy is being drawn, so that the output changes at once.
    bool show(Graphics graphics) {
        graphics_ = graphics;
        stretch_pattern();
        const bool drawing = age_ != no_copy && progress_ >= 0;
        if (drawing) hold();
        return drawing;
    }

    void reset(int lead) {
        counter.reset(lead);
        if (age_ != no_copy && age_ < lit_age) begin_copy(lead);
    }

    void set_nusiz(u8 value, bool in_hblank) {
        const bool just_started = age_ == 0 || age_ == 1;
        if (counter.set_copies(value) && just_started && !counter.starts_at(counter.count() - age_ - 1)) end_copy();
        next_stretch_ = stretch_in(value);
        if (next_stretch_ == stretch_) return;
        if (const int wait = ticks_before_resize(in_hblank); wait > 0) {
            resize_wait_ = wait;
            return;
        }
        // A copy that shrinks just before its first bit loses a tick.
        if (next_stretch_ == 0 && age_ >= (in_hblank ? lit_age : lit_age - 1)) --age_;
        resize();
    }

    /// The count that RESMPx gives the missile, which puts it near the player's middle.
    int centre_count() const {
        constexpr std::array lag{5, 8, 12};
        return counter.count() - lag[stretch_];
    }

private:
    int first_lit_age() const { return stretch_ == 0 ? first_age : first_age + 1; }

    void begin_copy(int age) {
        age_ = age;
        progress_ = age - first_lit_age();
    }

    void end_copy() {
        age_ = no_copy;
        progress_ = 0;
    }

    /// A new size reaches a running copy only after this many of its ticks; 0 is at once.
    int ticks_before_resize(bool in_hblank) const {
        if (age_ == no_copy) return 0;
        if (stretch_ == 0) {
            if (in_hblank) return age_ < lit_age ? 0 : 1 + static_cast<int>(age_ == lit_age);
            return age_ < lit_age - 1 ? 0 : 2;
        }
        if (next_stretch_ == 0) {
            if (in_hblank) return age_ <= first_age ? 0 : 1;
            return age_ < first_age ? 0 : 2;
        }
        const int scale = 1 << stretch_;
        if (progress_ < 0 || (in_hblank && progress_ % scale == 0)) return 0;
        return 1 + scale - progress_ % scale;
    }

    /// The copy keeps its place in the pattern, and steps in the phase that its age gives the new size.
    [[gnu::noinline]] void resize() {
        const int pattern_bit = std::max(progress_, 0) >> stretch_;
        stretch_ = next_stretch_;
        stretch_pattern();
        if (age_ == no_copy) return;
        const int shown = age_ - first_lit_age();
        progress_ = shown < 0 ? shown : (pattern_bit << stretch_) + shown % (1 << stretch_);
    }

    void stretch_pattern() {
        dots_ = stretched_bits[stretch_][graphics_.reflected ? graphics_.pattern : reversed_bits[graphics_.pattern]];
    }

    int age_ = no_copy;
    int progress_ = 0;  ///< the dot of `dots_` that the next tick shows; negative before the first
    int stretch_ = 0;
    int next_stretch_ = 0;
    int resize_wait_ = 0;  ///< an unfinished wait carries over to the next copy
    u32 dots_ = 0;
    Graphics graphics_;
    bool held_ = false;
};

}  // namespace spritescope::atari2600
