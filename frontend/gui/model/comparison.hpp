// Programs side by side: the user's own, or one scene compiled for every machine.
#pragma once

#include "core/scene/build.hpp"
#include "frontend/gui/model/file_watch.hpp"
#include "frontend/gui/model/playback.hpp"
#include "frontend/gui/model/source.hpp"

namespace spritescope::gui {

/// Whatever throws InputError leaves it as it was.
class Comparison {
public:
    static constexpr std::size_t most_programs = 3;

    explicit Comparison(std::vector<Source> sources);
    explicit Comparison(scene::Scene scene);

    Playback& playback() { return *playback_; }
    /// Empty for a scene.
    const std::vector<Source>& sources() const { return sources_; }
    /// Null for the user's programs.
    const scene::Scene* scene() const { return scene_ ? &*scene_ : nullptr; }
    const scene::Build& build(std::size_t track) const { return builds_[track]; }
    /// All that it was read from.
    std::vector<std::string> files() const;

    /// The scene's sprite that is selected on every machine; -1 for none.
    int selected = -1;
    /// Where one of the scene's sprites belongs on a machine's screen in the frame on show.
    Rect box_of(std::size_t track, int sprite) const;
    /// The front one; -1 for none.
    int sprite_at(std::size_t track, Point pixel) const;

    /// The scene with the frame on show as its first, so that a change takes effect without running up to it.
    scene::Scene scene_from_now() const;
    /// Shows its first frame, and goes on running if it was.
    void set_scene(scene::Scene scene);

    void reload();
    /// Call a few times a second.
    bool was_rebuilt() { return watch_.poll(); }

    /// An independent copy of one side, at the same instant.
    Session copy_of(std::size_t track) const;

private:
    void open_sources();
    void replace_playback(std::vector<Playback::Track> tracks);

    std::vector<Source> sources_;
    std::optional<scene::Scene> scene_;
    std::vector<scene::Build> builds_;
    std::optional<Playback> playback_;
    FileWatch watch_;
};

}  // namespace spritescope::gui
