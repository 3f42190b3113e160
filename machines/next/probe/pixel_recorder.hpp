// Tells a probe what the mixer does: each pixel's winner, and all that lies at the focus.
#pragma once

#include "machines/next/layers/mixer.hpp"
#include "machines/next/probe/sprite_recorder.hpp"

namespace spritescope::next {

class PixelRecorder {
public:
    PixelRecorder(Probe& probe, SpriteRecorder& sprites) : probe_(probe), sprites_(sprites) {}

    // The probe's view options.
    const LineBuffer& sprites_to_show(const LineBuffer& built, int y) const;
    void hide_layers(Span span, Line& ula, Line& tilemap, Line& layer2) const;

    void record(const Scan& scan, Span span, LayerLines layers, const LineBuffer& sprites, const Line& mixed);

private:
    void record_focus(const Scan& scan, int column, const LayerLines& layers, Pixel winner);
    void add_contribution(const Scan& scan, int column, Pixel shown);
    void add_sprites(const Scan& scan);

    Probe& probe_;
    SpriteRecorder& sprites_;
};

}  // namespace spritescope::next
