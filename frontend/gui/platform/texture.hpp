// Pictures on the graphics card.
#pragma once

#include <imgui.h>

#include "core/formats/png.hpp"

namespace spritescope::gui {

/// It must go before the Display does.
class Texture {
public:
    Texture();
    Texture(const Texture&) = delete;
    Texture& operator=(const Texture&) = delete;
    ~Texture();

    void upload(const Image& image);
    /// After an upload: lets it be drawn far smaller than it is without losing thin lines.
    void prepare_to_shrink() const;
    ImTextureID id() const;

private:
    unsigned name_ = 0;
    int width_ = 0;
    int height_ = 0;
};

/// A texture that lasts until the window is next drawn.
ImTextureID passing_texture(const Image& image);

/// Pictures that are added to `list` while this lives have crisp, even pixels at any scale.
class SharpPixels {
public:
    explicit SharpPixels(ImDrawList& list);
    SharpPixels(const SharpPixels&) = delete;
    SharpPixels& operator=(const SharpPixels&) = delete;
    ~SharpPixels();

private:
    ImDrawList& list_;
};

// For the Display.
void recycle_passing_textures();
void release_shared_textures();

}  // namespace spritescope::gui
