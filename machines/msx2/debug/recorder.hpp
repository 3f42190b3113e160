// Fills a Probe from what the V9938 does during one frame.
#pragma once

#include "machines/msx2/debug/pixel_log.hpp"

namespace spritescope::msx2 {

class Recorder final : public Observer {
public:
    /// At the start of a frame.
    Recorder(Probe& probe, const V9938& vdp);

    const Probe& probe() const { return scan_.probe; }
    /// After the chip has ended the frame.
    void finish();

    void writing(Location location, u8 value, Tag tag) override;
    void reading(Location location, u8 value, Tag tag) override;
    void command_started(Tag tag) override;
    void command_ended(Clock clock) override;
    void sprites_examined(int y, Clock clock, const SpriteLine& line) override;
    const SpriteLine& background_drawn(int y, Colour* row, int first_column, const Inks& inks,
                                       const SpriteLine& line) override;
    void display_ended() override;

private:
    Event& add_event(EventKind kind, Location location, u8 value, Tag tag);

    Scan scan_;
    AppearanceLog appearances_;
    PixelLog pixels_;
    std::optional<std::size_t> busy_event_;
    bool display_ended_ = false;
};

}  // namespace spritescope::msx2
