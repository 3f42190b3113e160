// What the window remembers from one day to the next.
#pragma once

#include "frontend/gui/model/controls.hpp"
#include "frontend/gui/model/layout.hpp"
#include "frontend/gui/model/notices.hpp"

namespace spritescope::gui {

struct Overlays {
    bool boxes = true;
    bool numbers = true;
    bool collisions = true;
    bool ghosts = true;
    friend bool operator==(const Overlays&, const Overlays&) = default;
};

struct Settings {
    Point window_size;      ///< zero until the window has been open
    int scale_percent = 0;  ///< zero follows the monitor
    int volume_percent = 80;
    bool muted = false;
    KeyMode key_mode = KeyMode::both;
    Overlays overlays;
    Overlays side_overlays{.boxes = false, .numbers = false, .collisions = false};  ///< in a comparison
    Layout compact = compact_layout();
    Layout wide = wide_layout();
    std::vector<std::string> recent;  ///< the latest first

    void add_recent(const std::string& path);
    friend bool operator==(const Settings&, const Settings&) = default;
};

/// In the user's configuration folder; empty if there is none.
std::string settings_path();

class SettingsFile {
public:
    explicit SettingsFile(std::string path) : path_(std::move(path)) {}

    /// A damaged file is set aside, and one from a later version is left alone; either way `notices` says so.
    Settings load(Notices& notices);
    /// Only if they changed. Throws InputError, once for each change.
    void save(const Settings& settings);

private:
    std::string path_;  ///< empty: nothing is kept
    Settings saved_;
};

}  // namespace spritescope::gui
