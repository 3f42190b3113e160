#include "frontend/gui/model/settings.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <filesystem>
#include <iomanip>
#include <sstream>

#include "core/formats/files.hpp"
#include "core/formats/text.hpp"
#include "core/formats/toml_table.hpp"

namespace spritescope::gui {
namespace {

constexpr int settings_format = 1;
constexpr std::size_t most_recent_files = 10;
constexpr std::array<std::string_view, 3> key_mode_names = {"both", "keyboard", "joystick"};
constexpr int per_mille = 1000;

/// Lists every setting once, for reading and for writing.
template <class Archive>
void visit_settings(Settings& settings, Archive& archive) {
    constexpr int largest_window = 16384;
    archive.number("width", settings.window_size.x, 0, largest_window);
    archive.number("height", settings.window_size.y, 0, largest_window);
    archive.number("scale", settings.scale_percent, 0, 400);
    archive.number("volume", settings.volume_percent, 0, 100);
    archive.flag("muted", settings.muted);
    archive.key_mode("keys", settings.key_mode);
    archive.paths("recent", settings.recent);
    for (const auto& [prefix, overlays] :
         {std::pair<std::string, Overlays*>{"", &settings.overlays}, {"comparison-", &settings.side_overlays}}) {
        archive.flag(prefix + "boxes", overlays->boxes);
        archive.flag(prefix + "numbers", overlays->numbers);
        archive.flag(prefix + "hits", overlays->collisions);
        archive.flag(prefix + "ghosts", overlays->ghosts);
    }
    for (const auto& [name, layout] :
         {std::pair<std::string, Layout*>{"compact", &settings.compact}, {"wide", &settings.wide}}) {
        for (int across = 0; Column & column : *layout) {
            const std::string column_key = name + "-" + std::to_string(++across);
            archive.share(column_key + "-width", column.share);
            for (int down = 0; Tile & tile : column.tiles) {
                const std::string tile_key = column_key + "-" + std::to_string(++down);
                archive.share(tile_key + "-height", tile.share);
                archive.number(tile_key + "-tab", tile.front, 0, static_cast<int>(tile.panels.size()) - 1);
            }
        }
    }
}

/// Keys that are absent keep their defaults.
struct SettingsReader {
    const TomlTable& table;

    void number(std::string_view key, int& value, int least, int most) const {
        value = static_cast<int>(table.integer(key, least, most).value_or(value));
    }
    void flag(std::string_view key, bool& value) const { value = table.flag(key).value_or(value); }
    void share(std::string_view key, float& value) const {
        if (const auto parts = table.integer(key, per_mille / 10, per_mille))
            value = static_cast<float>(*parts) / per_mille;
    }
    void key_mode(std::string_view key, KeyMode& mode) const {
        const auto* found = std::ranges::find(key_mode_names, table.text(key).value_or("both"));
        if (found == key_mode_names.end()) table.fail(key, "must be both, keyboard or joystick");
        mode = static_cast<KeyMode>(found - key_mode_names.begin());
    }
    void paths(std::string_view key, std::vector<std::string>& paths) const {
        paths = table.texts(key).value_or(paths);
        paths.resize(std::min(paths.size(), most_recent_files));
    }
};

struct SettingsWriter {
    std::ostringstream text;

    void number(std::string_view key, i64 value, int = 0, int = 0) { text << key << " = " << value << '\n'; }
    void flag(std::string_view key, bool value) { text << key << " = " << std::boolalpha << value << '\n'; }
    void share(std::string_view key, float value) { number(key, std::lround(value * per_mille)); }
    void key_mode(std::string_view key, KeyMode mode) {
        text << key << " = " << std::quoted(key_mode_names[static_cast<int>(mode)]) << '\n';
    }
    void paths(std::string_view key, const std::vector<std::string>& paths) {
        text << key << " = [\n";
        for (const std::string& path : paths) {
            if (printable(path) == path) text << "    " << std::quoted(path) << ",\n";  // TOML holds only UTF-8
        }
        text << "]\n";
    }
};

std::string settings_text(Settings settings) {
    SettingsWriter writer;
    writer.number("format", settings_format);
    visit_settings(settings, writer);
    return writer.text.str();
}

}  // namespace

void Settings::add_recent(const std::string& path) {
    std::erase(recent, path);
    recent.insert(recent.begin(), path);
    if (recent.size() > most_recent_files) recent.pop_back();
}

std::string settings_path() {
    const std::string tail = "/spritescope/settings.toml";
    const char* config = std::getenv("XDG_CONFIG_HOME");
    if (config != nullptr && config[0] == '/') return config + tail;
    const char* home = std::getenv("HOME");
    return home == nullptr ? "" : home + ("/.config" + tail);
}

Settings SettingsFile::load(Notices& notices) {
    std::error_code failure;
    if (path_.empty() || !std::filesystem::exists(path_, failure)) return saved_;
    try {
        const TomlTable table = TomlTable::parse(read_text(path_), path_);
        if (table.format(std::numeric_limits<int>::max()) == settings_format) {
            Settings settings;
            const SettingsReader reader{table};
            visit_settings(settings, reader);
            return saved_ = settings;
        }
        notices.error = path_ + ": a later version wrote it, so it is left alone and no changes are kept.";
        path_.clear();
    } catch (const InputError& error) {
        const std::string aside = path_ + ".damaged";
        std::filesystem::rename(path_, aside, failure);
        notices.error = error.what() + (failure ? ". No changes are kept." : ". It was set aside as " + aside + ".");
        if (failure) path_.clear();
    }
    return saved_;
}

void SettingsFile::save(const Settings& settings) {
    if (path_.empty() || settings == saved_) return;
    saved_ = settings;
    std::error_code reported_by_the_write;
    std::filesystem::create_directories(std::filesystem::path(path_).parent_path(), reported_by_the_write);
    write_file(path_, settings_text(settings));
}

}  // namespace spritescope::gui
