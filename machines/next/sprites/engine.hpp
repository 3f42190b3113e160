// The sprite engine. While a row is shown it builds the next line, visiting sprites 0 to 127 within a budget of clocks.
// It can stop at any clock, so a write reaches exactly the sprites and pixels whose turn is still to come.
#pragma once

#include <vector>

#include "machines/next/memories.hpp"

namespace spritescope::next {

class SpriteRecorder;

class SpriteEngine {
public:
    /// Port $303B: the only part of the engine that outlives a frame.
    u8 status = 0;

    void begin_frame(const Timing& timing);
    /// Does the work of all clocks before `clock`.
    void run_until(Clock clock, const Memories& memories, SpriteRecorder* recorder) {
        recorder == nullptr ? run<false>(clock, memories, nullptr) : run<true>(clock, memories, recorder);
    }

    void attributes_changed(int sprite) { table_.invalidate(sprite); }
    void all_attributes_changed() { table_ = {}; }

    /// A line of the picture that has been built.
    const LineBuffer& line(int y) const { return lines_[y]; }
    bool collided() const { return collided_; }
    bool overflowed() const { return overflowed_; }

private:
    /// How far the line has got.
    struct Progress {
        int clock = 0;
        int sprite = 0;  ///< whose turn is next
        int drawn = 0;   ///< pixels of the sprite before that one
        int to_draw = 0;
        bool cut_off = false;

        bool finished() const { return cut_off || (sprite == sprite_count && drawn == to_draw); }
    };

    template <bool Probed>
    void run(Clock clock, const Memories& memories, SpriteRecorder* recorder);
    template <bool Probed>
    void take_turn(int limit, const Memories& memories, SpriteRecorder* recorder);
    template <bool Probed>
    void draw(int limit, const Memories& memories, SpriteRecorder* recorder);
    template <bool Probed>
    void end_line(const Memories& memories, SpriteRecorder* recorder);
    void record_dropped(const Memories& memories, SpriteRecorder& recorder);
    void overflow();
    void begin_line(int line);
    LineBuffer& buffer() { return line_ >= 0 && line_ < picture.height ? lines_[line_] : unseen_line_; }

    Timing timing_;
    SpriteTable table_;
    std::vector<LineBuffer> lines_{picture.height};
    LineBuffer unseen_line_{};
    int line_ = 0;
    Clock line_start_ = 0;
    Progress progress_;
    bool collided_ = false;
    bool overflowed_ = false;
};

}  // namespace spritescope::next
