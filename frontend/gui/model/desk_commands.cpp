// What each command does, and the questions that some of them ask first.
#include <filesystem>

#include "core/formats/files.hpp"
#include "core/formats/pictures.hpp"
#include "frontend/gui/model/desk.hpp"
#include "machines/scenes/built_in.hpp"

namespace spritescope::gui {

std::vector<Source> Desk::open_sources() {
    if (workbench_)
        return workbench_->source().path.empty() ? std::vector<Source>{} : std::vector{workbench_->source()};
    return comparison_ ? comparison_->sources() : std::vector<Source>{};
}

bool Desk::can(Command command) {
    switch (command) {
    case Command::open:
    case Command::quit:
    case Command::mute:
    case Command::help: return true;
    case Command::compare_with: return !open_sources().empty() && open_sources().size() < Comparison::most_programs;
    case Command::save_recording: return workbench_ && !open_sources().empty();
    case Command::go_back: return workbench_ && workbench_->can_go_back();
    case Command::reload:
    case Command::close:
    case Command::run_or_pause:
    case Command::next_frame:
    case Command::previous_frame:
    case Command::next_trouble:
    case Command::previous_trouble: return playback() != nullptr;
    default: return workbench_ != nullptr;
    }
}

void Desk::perform(Command command) {
    if (!can(command)) return;
    for (const Stepper& stepper : steppers()) {
        if (command == stepper.forwards) step(stepper, Direction::forwards);
        if (command == stepper.backwards) step(stepper, Direction::backwards);
    }
    switch (command) {
    case Command::open:
        ask_to_read("Open a program, a recording or a scene", [this](const std::string& path) { open({{path}}); });
        break;
    case Command::compare_with: ask_for_neighbour(); break;
    case Command::reload: workbench_ ? workbench_->reload() : reload_comparison(); break;
    case Command::load_symbols:
        ask_to_read("Load symbols", [this](const std::string& path) { workbench_->load_symbols(path); });
        break;
    case Command::save_recording:
        ask_to_write("Save a recording", recording_extension,
                     [this](const std::string& path) { write_recording(path, workbench_->session().recording()); });
        break;
    case Command::save_screenshot:
        ask_to_write("Save a screenshot", ".png", [this](const std::string& path) {
            write_file(path, encode_png(screenshot(workbench_->session().frame())));
        });
        break;
    case Command::close: close(); break;
    case Command::quit: quitting = true; break;
    case Command::run_or_pause:
        playback()->running() || playback()->hurrying() ? playback()->pause() : playback()->run();
        notices.status.clear();
        break;
    case Command::next_trouble: go_to_trouble(Direction::forwards); break;
    case Command::previous_trouble: go_to_trouble(Direction::backwards); break;
    case Command::go_back: workbench_->go_back(); break;
    case Command::screen_only: screen_only = !screen_only; break;
    case Command::reset_layout:
        settings.compact = compact_layout();
        settings.wide = wide_layout();
        screen_only = false;
        break;
    case Command::mute: settings.muted = !settings.muted; break;
    case Command::help: question = {Question::Kind::help, "Keys and mouse"}; break;
    default: break;
    }
}

void Desk::step(const Stepper& stepper, Direction direction) {
    if (stepper.unit == StepUnit::frame && direction == Direction::forwards) {
        // Keys that are held count, so that a game can be played a frame at a time.
        for (std::size_t track = 0; track < playback()->size(); ++track) {
            controls.apply(playback()->session(track), settings.key_mode);
        }
        controls.frame_done();
    }
    playback()->step(stepper.unit, direction);
    notices.status.clear();
}

void Desk::go_to_trouble(Direction direction) {
    if (const std::optional<FrameNumber> frame = playback()->find_trouble(direction)) {
        playback()->seek_frame(*frame);
        notices.status.clear();
    } else {
        notices.status = direction == Direction::forwards
                             ? "No collision or overflow begins in a later frame that has run."
                             : "No collision or overflow begins in an earlier frame.";
    }
}

std::string Desk::working_folder() {
    std::error_code none;
    const std::filesystem::path latest = settings.recent.empty() ? "" : settings.recent.front();
    return is_directory(latest.parent_path(), none) ? latest.parent_path() : std::filesystem::current_path(none);
}

void Desk::ask_to_read(std::string title, std::function<void(const std::string&)> answer) {
    question = {Question::Kind::file_to_read, std::move(title), working_folder() + "/", {}, std::move(answer)};
}

void Desk::ask_to_write(std::string title, std::string_view extension, std::function<void(const std::string&)> write) {
    playback()->pause();
    const std::string name = std::filesystem::path(this->title()).stem().string() + std::string(extension);
    question = {Question::Kind::file_to_write, std::move(title), working_folder() + "/" + name};
    question->answer = [this, write = std::move(write)](const std::string& path) {
        std::vector<std::string> inputs =
            workbench_ ? workbench_->source().files(workbench_->session()) : comparison_->files();
        if (!workbench_) std::erase(inputs, comparison_->scene()->path);  // a scene may be saved over itself
        for (const std::string& input : inputs) {
            if (!input.empty() && same_file(path, input))
                throw InputError(path, "it is one of the files that are open");
        }
        write(path);
        notices = {.status = "Saved " + path};
    };
}

void Desk::ask_for_neighbour() {
    ask_to_read("Side by side with", [this](const std::string& path) {
        std::vector<Source> sources = open_sources();
        sources.push_back({path});
        open_comparison(Comparison(std::move(sources)), {});
    });
}

void Desk::ask_for_art() {
    ask_to_read("Add a sprite from a PNG or .spr file", [this](const std::string& path) {
        scene::Scene changed = comparison_->scene_from_now();
        if (changed.sprites.size() >= scene::max_sprites)
            throw InputError(path, "the scene has all the sprites that it may");
        const std::shared_ptr<const Image> art = scene::ArtLoader(read_scene_file).load({path});
        const Point centred{(scene::stage_width - art->width) / 2, (scene::stage_height - art->height) / 2};
        changed.sprites.insert(changed.sprites.begin(), {{path}, art, centred});
        comparison_->set_scene(std::move(changed));
        comparison_->selected = 0;
    });
}

void Desk::ask_to_save_scene() {
    ask_to_write("Save the scene", ".toml",
                 [this](const std::string& path) { scene::write_scene(*comparison_->scene(), path); });
}

}  // namespace spritescope::gui
