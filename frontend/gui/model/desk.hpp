// What the window has open, and what its commands do to it.
#pragma once

#include "frontend/gui/model/commands.hpp"
#include "frontend/gui/model/comparison.hpp"
#include "frontend/gui/model/workbench.hpp"
#include "frontend/gui/window.hpp"

namespace spritescope::gui {

/// What a dialog asks the user.
struct Question {
    enum class Kind { file_to_read, file_to_write, choice, help };

    Kind kind = Kind::help;
    std::string title;
    std::string suggestion{};  ///< a folder to start in, or a file's path
    std::vector<std::string> choices{};
    std::function<void(const std::string&)> answer{};  ///< may throw InputError
};

/// A workbench lies on top of the comparison that it was opened from; with neither, the gallery shows.
class Desk {
public:
    Settings settings;
    Notices notices;
    Controls controls;
    std::optional<Question> question;
    bool screen_only = false;
    bool quitting = false;

    Workbench* workbench() { return workbench_.get(); }
    Comparison* comparison() { return workbench_ ? nullptr : comparison_.get(); }
    Playback* playback();
    /// Counts the things that have been opened, so that views know when to start afresh.
    int openings() const { return openings_; }
    /// Of what is open.
    std::string title();

    /// Throws InputError, and then leaves open what was.
    void open(const WindowOptions& options);
    void open_in_workbench(std::size_t track);

    bool can(Command command);
    void perform(Command command);
    void ask_for_art();
    void ask_to_save_scene();

    /// For views, which must not change what they are drawing: `action` waits for `carry_out`.
    void request(std::function<void()> action) { requests_.push_back(std::move(action)); }
    void request(Command command);
    /// Returns whether there was any request.
    bool carry_out();
    /// Call a few times a second.
    void reload_if_rebuilt();

private:
    void open_program(const WindowOptions& options);
    void open_comparison(Comparison comparison, const WindowOptions& options);
    void set_workbench(std::unique_ptr<Workbench> workbench);
    void reload_comparison();
    void close();

    void step(const Stepper& stepper, Direction direction);
    void go_to_trouble(Direction direction);

    std::vector<Source> open_sources();
    std::string working_folder();
    void ask_to_read(std::string title, std::function<void(const std::string&)> answer);
    void ask_to_write(std::string title, std::string_view extension, std::function<void(const std::string&)> write);
    void ask_for_neighbour();

    std::unique_ptr<Workbench> workbench_;
    std::unique_ptr<Comparison> comparison_;
    std::vector<std::function<void()>> requests_;
    int openings_ = 0;
};

}  // namespace spritescope::gui
