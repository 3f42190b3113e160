// The window's life: wait, take events, let the machines run, draw.
#include "frontend/gui/window.hpp"

#include <cstdlib>

#include "core/formats/text.hpp"
#include "frontend/gui/model/pacer.hpp"
#include "frontend/gui/platform/display.hpp"
#include "frontend/gui/platform/events.hpp"
#include "frontend/gui/platform/speaker.hpp"
#include "frontend/gui/shell/shell.hpp"
#include "frontend/gui/widgets/theme.hpp"
#include "frontend/gui/widgets/transcript.hpp"

namespace spritescope::gui {
namespace {

/// ImGui lays some things out from the drawing before, so a change takes a few to settle.
constexpr int drawings_to_settle = 3;
constexpr double seconds_between_chores = 0.25;

class Window {
public:
    Window(Desk& desk, SettingsFile& settings_file)
        : desk_(desk), settings_file_(settings_file), display_(desk.settings.window_size) {
        start_gamepads();
    }

    void run() {
        while (!desk_.quitting) {
            take_input();
            do_chores();
            if (desk_.carry_out()) drawings_due_ = drawings_to_settle;
            advance();
            if (drawings_due_ > 0) draw();
        }
        settings_file_.save(desk_.settings);
    }

private:
    bool running() { return desk_.playback() != nullptr && desk_.playback()->running(); }
    bool hurrying() { return desk_.playback() != nullptr && desk_.playback()->hurrying(); }

    void take_input() {
        if (running() && !hurrying()) sleep_for(pacer_.time_to_next(seconds_now()));
        const bool idle = !running() && !hurrying() && drawings_due_ == 0;
        const Events events = take_events(idle ? seconds_between_chores : 0, desk_.controls);
        if (events.any) drawings_due_ = drawings_to_settle;
        if (!running()) desk_.controls.forget_taps();
        for (const Command command : events.commands) {
            if (!desk_.question || command == Command::quit) desk_.request(command);
        }
        if (!events.dropped_files.empty()) {
            desk_.question.reset();
            desk_.request([this, paths = events.dropped_files] { desk_.open({paths}); });
        }
    }

    void do_chores() {
        if (seconds_now() < next_chores_) return;
        next_chores_ = seconds_now() + seconds_between_chores * 0.9;
        desk_.reload_if_rebuilt();
        if (ImGui::IsAnyMouseDown()) return;  // the settings are still being dragged
        desk_.settings.window_size = display_.size();
        desk_.notices.attempt([this] { settings_file_.save(desk_.settings); });
    }

    void advance() {
        const bool paced = running() && !hurrying();
        if (!paced) {
            pacer_.stop();
            speaker_.hush();
        }
        if (!running() && !hurrying()) return;
        if (const std::optional<Stop> stop = paced ? run_due_frames() : hurry()) desk_.notices.status = stop->sentence;
        drawings_due_ = drawings_to_settle;
    }

    std::optional<Stop> hurry() {
        constexpr double seconds_between_drawings = 0.2;
        std::optional<Stop> stop;
        const double until = seconds_now() + seconds_between_drawings;
        while (hurrying() && seconds_now() < until) stop = desk_.playback()->hurry();
        return stop;
    }

    /// Of several programs, the first sets the pace and is the one that is heard.
    std::optional<Stop> run_due_frames() {
        Playback& playback = *desk_.playback();
        const double rate = playback.frames_per_second() * speaker_.speed();
        playback.listen(desk_.settings.muted ? 0 : speaker_.sample_rate());
        std::optional<Stop> stop =
            playback.run_frames(pacer_.take_frames(seconds_now(), rate), desk_.controls, desk_.settings.key_mode);
        const float volume = real(desk_.settings.volume_percent) / 100;
        desk_.settings.muted ? speaker_.hush() : speaker_.play(playback.session().take_samples(), volume * volume);
        return stop;
    }

    void draw() {
        const int percent = desk_.settings.scale_percent;
        apply_theme(percent == 0 ? display_.natural_scale() : real(std::max(percent, 50)) / 100, display_.density());
        const std::string open = printable(desk_.title());
        display_.set_title(open.empty() ? "spritescope" : open + " - spritescope");
        display_.begin_frame(ink::desk);
        shell_.draw(desk_);
        display_.end_frame();
        --drawings_due_;
        desk_.notices.attempt([this] {
            if (shell_.catch_up()) drawings_due_ = drawings_to_settle;
        });
        transcript::finish(drawings_due_ == 0 || running());
    }

    Desk& desk_;
    SettingsFile& settings_file_;
    Display display_;
    Speaker speaker_;
    Shell shell_;
    Pacer pacer_;
    int drawings_due_ = drawings_to_settle;
    double next_chores_ = 0;
};

}  // namespace

void run_window(const WindowOptions& options) {
    if (const char* path = std::getenv("SPRITESCOPE_TRANSCRIPT")) transcript::keep_in(path);
    SettingsFile settings_file(settings_path());
    Desk desk;
    Notices about_settings;
    desk.settings = settings_file.load(about_settings);
    desk.open(options);
    desk.notices.error = about_settings.error;
    Window(desk, settings_file).run();
}

}  // namespace spritescope::gui
