#include "frontend/gui/model/comparison.hpp"

#include <algorithm>

#include "core/scene/comparison.hpp"
#include "machines/catalog.hpp"
#include "machines/scenes/built_in.hpp"

namespace spritescope::gui {

Comparison::Comparison(std::vector<Source> sources) : sources_(std::move(sources)) {
    open_sources();
}

Comparison::Comparison(scene::Scene scene) {
    set_scene(std::move(scene));
}

std::vector<std::string> Comparison::files() const {
    std::vector<std::string> all;
    if (scene_) {
        all = scene::art_files(*scene_);
        all.push_back(scene_->path);
    }
    for (std::size_t track = 0; const Source& source : sources_) {
        std::ranges::copy(source.files(playback_->session(track++)), std::back_inserter(all));
    }
    return all;
}

void Comparison::replace_playback(std::vector<Playback::Track> tracks) {
    const bool running = playback_ && playback_->running();
    playback_.emplace(std::move(tracks));
    if (running) playback_->run();
    watch_ = FileWatch(files());
}

void Comparison::open_sources() {
    std::vector<Playback::Track> tracks;
    for (const Source& source : sources_) {
        Session session = source.open();
        const FrameNumber start = session.machine().info().boot_frames + 1;
        tracks.push_back({std::move(session), start});
    }
    replace_playback(std::move(tracks));
}

void Comparison::set_scene(scene::Scene scene) {
    std::vector<scene::Build> builds;
    std::vector<Playback::Track> tracks;
    for (const MachineType* type : machine_types()) {
        scene::Showing showing = scene::show(*type, type->compile_scene(scene), 0, Rewind::everything);
        tracks.push_back({std::move(showing.session), showing.build.first_frame});
        builds.push_back(std::move(showing.build));
    }
    if (selected >= std::ssize(scene.sprites)) selected = -1;
    scene_ = std::move(scene);
    builds_ = std::move(builds);
    replace_playback(std::move(tracks));
}

void Comparison::reload() {
    scene_ ? set_scene(open_scene(scene_->path)) : open_sources();
}

Rect Comparison::box_of(std::size_t track, int sprite) const {
    const scene::Sprite& entry = scene_->sprites[sprite];
    return builds_[track].map.box(*entry.art, scene::Path(entry).at(static_cast<int>(playback_->frame())));
}

int Comparison::sprite_at(std::size_t track, Point pixel) const {
    for (int sprite = 0; scene_ && sprite < std::ssize(scene_->sprites); ++sprite) {
        if (box_of(track, sprite).contains(pixel)) return sprite;
    }
    return -1;
}

scene::Scene Comparison::scene_from_now() const {
    scene::Scene result = *scene_;
    for (scene::Sprite& sprite : result.sprites) {
        sprite.position = scene::clamp_position(scene::Path(sprite).at(static_cast<int>(playback_->frame())));
    }
    return result;
}

Session Comparison::copy_of(std::size_t track) const {
    const Session& original = playback_->session(track);
    Session copy(original.type(), original.program(), original.options());
    copy.set_symbols(original.symbols());
    copy.play(original.recording(), original.program().path);
    return copy;
}

}  // namespace spritescope::gui
