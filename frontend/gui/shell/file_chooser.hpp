// A folder's files, and a field for a name or a path.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace spritescope::gui {

class FileChooser {
public:
    /// `suggestion` is a path; its last part, which may be empty, is the name.
    FileChooser(const std::string& suggestion, bool for_writing);

    /// Returns the path once it is chosen. Leaves room beside its own button for another.
    std::optional<std::string> draw();

private:
    struct Entry {
        std::string name;
        bool is_folder = false;
    };

    void enter(const std::string& folder);
    std::optional<std::string> choose();

    bool for_writing_;
    std::string folder_;
    std::string name_;
    std::vector<Entry> entries_;
    std::string to_replace_;  ///< the file that the user has been warned about
    bool wants_focus_ = true;
};

}  // namespace spritescope::gui
