// The sprite engine and the display, behind the memories that they read. Both lag behind the CPU: each write first
// brings up to its own time whichever of them could notice it.
#pragma once

#include "core/video/probe.hpp"
#include "machines/next/layers/display.hpp"
#include "machines/next/probe/sprite_recorder.hpp"

namespace spritescope {
struct StateBlock;
}

namespace spritescope::next {

class Video {
public:
    Video();

    const Memories& memories() const { return memories_; }
    const RegisterFile& registers() const { return memories_.registers; }
    Ram& ram() { return memories_.ram; }
    const Frame& frame() const { return frame_; }
    u8 sprite_status() const { return engine_.status; }
    bool in_frame() const { return in_frame_; }
    Probe* probe() const { return probe_; }

    void begin_frame(FrameNumber number, const Timing& timing, Probe* probe);
    /// For as long as the machine runs; null afterwards.
    void attach(Probe* probe);
    void catch_up(Clock clock) { draw_until(latest_sampling.first_column(clock), clock); }
    void end_frame();

    /// A tag gives the time of each access.
    void store(int index, u8 value, const Tag& by);
    void write_attribute(int sprite, int byte, u8 value, const Tag& by);
    void write_pattern(u32 address, u8 value, const Tag& by);
    void write_palette(int entry, PaletteEntry value, const Tag& by);
    /// Programs draw all the time, but seldom on the row under the beam, so rows are still mostly drawn in one piece.
    void before_ram_write(u32 address, Clock clock) {
        if (!in_frame_) return;
        const int column = latest_sampling.first_column(clock);
        if (column >= display_.row_end()) draw_whole_rows(column, clock);
        if (display_.row_may_read(address, memories_)) draw_until(column, clock);
    }
    u8 read_sprite_status(const Tag& by);

    void log(EventKind kind, Location location, u8 value, const Tag& by, ObjectId changes = no_object) {
        if (probe_ == nullptr) return;
        probe_->events.push_back({by.moment().clock, kind, by.agent(), value, location, by.pc, changes});
    }

    /// A read with no side effects. A loop that polls for a change is logged only when it sees one.
    void log_poll(Location location, u8 value, const Tag& by) {
        if (probe_ != nullptr && !just_read(location, value, by.pc)) log(EventKind::read, location, value, by);
    }

    void list_state(std::vector<StateBlock>& blocks);
    void state_replaced();

private:
    bool just_read(Location location, u8 value, CpuAddress pc) const;
    void build_until(Clock clock);
    void draw_until(int column, Clock clock);
    void draw_whole_rows(int column, Clock clock);

    Memories memories_;
    bool patterns_changed_ = true;
    std::array<bool, pattern_memory_size / Memories::pattern_tags_per_block> pattern_tags_changed_{};
    bool palettes_changed_ = true;

    SpriteEngine engine_;
    Display display_;
    Frame frame_;
    bool in_frame_ = false;

    SpriteRecorder recorder_;
    bool probed_ = false;  ///< this frame, from its start
    Probe* probe_ = nullptr;
};

}  // namespace spritescope::next
