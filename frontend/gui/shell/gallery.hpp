// What the window shows with nothing open: the built-in examples and scenes, and the user's recent files.
#pragma once

#include "frontend/gui/model/desk.hpp"
#include "frontend/gui/platform/texture.hpp"
#include "frontend/gui/widgets/geometry.hpp"

namespace spritescope::gui {

class Gallery {
public:
    Gallery();
    void draw(Desk& desk, Box room);
    /// Runs one example that was in sight without its picture. Returns whether there was any.
    bool make_next_picture();

private:
    struct Card {
        std::string group;
        std::string name;  ///< "MACHINE/NAME"
        std::string about;
        std::unique_ptr<Texture> picture{};
        float shape = 1;  ///< the picture's width over its height
    };

    void draw_groups();
    void draw_card(Desk& desk, Card& card, ImVec2 size);

    std::vector<Card> cards_;
    std::string group_;
    Card* waiting_ = nullptr;
};

}  // namespace spritescope::gui
