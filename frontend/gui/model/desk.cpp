// Opening and closing. The commands are in desk_commands.cpp.
#include "frontend/gui/model/desk.hpp"

#include <algorithm>
#include <filesystem>

#include "core/formats/text.hpp"
#include "core/machine/example_path.hpp"
#include "machines/catalog.hpp"
#include "machines/scenes/built_in.hpp"

namespace spritescope::gui {
namespace {

bool is_scene(const std::string& path) {
    return path.starts_with(scene::built_in_prefix) || lower_case(path).ends_with(".toml");
}

}  // namespace

Playback* Desk::playback() {
    return workbench_ ? &workbench_->playback() : comparison_ ? &comparison_->playback() : nullptr;
}

std::string Desk::title() {
    if (playback() == nullptr) return {};
    if (!workbench_ && comparison_->scene() != nullptr) return comparison_->scene()->path;
    std::vector<std::string> names;
    names.reserve(playback()->size());
    for (std::size_t track = 0; track < playback()->size(); ++track) {
        names.push_back(playback()->session(track).program().name);
    }
    return join(names);
}

void Desk::open(const WindowOptions& options) {
    const std::vector<std::string>& paths = options.paths;
    if (paths.empty()) return;
    if (paths.size() > Comparison::most_programs)
        throw InputError(paths.back(), "at most three programs go side by side");
    if (paths.size() > 1) {
        std::vector<Source> sources;
        sources.reserve(paths.size());
        for (const std::string& path : paths) sources.push_back({path, options.load});
        open_comparison(Comparison(std::move(sources)), options);
    } else if (is_scene(paths[0])) {
        open_comparison(Comparison(open_scene(paths[0])), options);
    } else {
        open_program(options);
    }
    for (const std::string& path : paths) {
        std::error_code stays_relative;
        if (!is_example_path(path))
            settings.add_recent(std::filesystem::absolute(path, stays_relative).lexically_normal());
    }
}

void Desk::open_program(const WindowOptions& options) {
    const std::string& path = options.paths[0];
    const bool recorded = is_recording(path);
    if (!recorded && options.load.member.empty()) {
        if (std::vector<std::string> members = list_members(path); members.size() > 1) {
            question = {Question::Kind::choice, "Which program?", path, std::move(members),
                        [this, chosen = options](const std::string& member) mutable {
                            chosen.load.member = member;
                            open(chosen);
                        }};
            return;
        }
    }
    Source source{path, options.load, options.symbol_files, options.input_file};
    Session session = source.open();
    source.path = session.program().path;
    source.options = session.options();
    session.set_view({.no_sprite_limit = options.no_sprite_limit});
    for (const std::string& text : options.breakpoints) {
        session.breakpoints().push_back(parse_breakpoint(text, session.machine(), session.symbols()));
    }
    const FrameNumber boot_frames = session.machine().info().boot_frames;
    set_workbench(std::make_unique<Workbench>(std::move(source), std::move(session), settings, notices));
    comparison_.reset();
    if (recorded && !options.pause_at_frame) return;
    if (!options.pause_at_frame) playback()->run();
    playback()->hurry_to(options.pause_at_frame.value_or(boot_frames));
}

void Desk::open_comparison(Comparison comparison, const WindowOptions& options) {
    comparison_ = std::make_unique<Comparison>(std::move(comparison));
    workbench_.reset();
    ++openings_;
    notices = {.status = comparison_->scene() != nullptr ? "Drag a sprite on any machine, and all three follow."
                                                         : "The keyboard and the gamepads drive all of them."};
    options.pause_at_frame ? playback()->seek_frame(*options.pause_at_frame) : playback()->run();
}

void Desk::set_workbench(std::unique_ptr<Workbench> workbench) {
    workbench_ = std::move(workbench);
    controls.stand_back();
    ++openings_;
    notices = {.status = "Loaded " + describe_loaded(workbench_->session())};
}

void Desk::open_in_workbench(std::size_t track) {
    comparison_->playback().pause();
    Source source = comparison_->scene() != nullptr ? Source{} : comparison_->sources()[track];
    set_workbench(std::make_unique<Workbench>(std::move(source), comparison_->copy_of(track), settings, notices));
}

void Desk::close() {
    workbench_ ? workbench_.reset() : comparison_.reset();
    ++openings_;
    notices = {};
}

void Desk::reload_comparison() {
    comparison_->reload();
    notices = {.status = "Reloaded " + title()};
}

void Desk::reload_if_rebuilt() {
    if (workbench_) {
        workbench_->reload_if_rebuilt();
    } else if (comparison_ && comparison_->was_rebuilt()) {
        request(Command::reload);
    }
}

void Desk::request(Command command) {
    request([this, command] { perform(command); });
}

bool Desk::carry_out() {
    // The workbench goes first, as one of the desk's requests may close it.
    const bool any = (workbench_ && workbench_->carry_out()) || !requests_.empty();
    for (const auto& action : std::exchange(requests_, {})) notices.attempt(action);
    if (workbench_) workbench_->carry_out();
    return any;
}

}  // namespace spritescope::gui
