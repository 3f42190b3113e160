// A piece of art as a machine draws it, with every way in which that differs from the original.
#pragma once

#include "core/scene/build.hpp"
#include "core/scene/gamut.hpp"

namespace spritescope::scene {

/// A loss that any sprite drawn this way has.
struct Flaw {
    std::string_view kind;
    std::string detail;
};

/// The picture changes only through `alter`, so a compiler cannot change it without a loss being listed.
class Rendition {
public:
    /// The art in the machine's nearest colours.
    Rendition(const Image& art, const Gamut& gamut, Rgb background);

    /// Takes `picture` in place of the present one. If they differ, that is a flaw of this kind, and `cause` says why.
    void alter(Bitmap picture, std::string_view kind, std::string_view cause);

    const Bitmap& picture() const { return picture_; }
    const std::vector<Flaw>& flaws() const { return flaws_; }
    /// Whether its outline is no longer the art's.
    bool reshaped() const { return reshaped_; }

private:
    void add_flaw(std::string_view kind, std::string detail);

    Bitmap picture_;
    std::vector<Flaw> flaws_;
    bool reshaped_ = false;
};

}  // namespace spritescope::scene
