// Asks the desk's question: for a file, for a choice, or just to read the keys.
#pragma once

#include "frontend/gui/model/desk.hpp"
#include "frontend/gui/shell/file_chooser.hpp"

namespace spritescope::gui {

class Dialogs {
public:
    void draw(Desk& desk);

private:
    std::optional<std::string> draw_question(const Question& question);

    std::optional<FileChooser> chooser_;
    std::string asked_;  ///< the title of the question on show
};

}  // namespace spritescope::gui
