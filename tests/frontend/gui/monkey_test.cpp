// Draws every panel over random chip contents while clicking at random. ImGui's own assertions and the sanitizers
// watch.
#include <SDL.h>

#include <catch2/catch.hpp>
#include <random>

#include "core/formats/text.hpp"
#include "frontend/gui/platform/display.hpp"
#include "frontend/gui/platform/imgui_port.hpp"
#include "frontend/gui/shell/shell.hpp"
#include "frontend/gui/widgets/theme.hpp"
#include "frontend/gui/widgets/transcript.hpp"
#include "machines/catalog.hpp"
#include "tests/frontend/gui/sessions.hpp"
#include "tests/support/paths.hpp"

namespace spritescope::gui {
namespace {

class Monkey {
public:
    Monkey(Desk& desk, unsigned seed) : desk_(desk), random_(seed) {}

    /// Lays the window out, but spares the time of rasterising it.
    void draw() {
        display_.begin_frame(ink::desk);
        shell_.draw(desk_);
        ImGui::EndFrame();
        transcript::finish(true);
        desk_.question.reset();
        desk_.carry_out();
    }

    /// Anywhere under the menus and the toolbar.
    void click() {
        SDL_Event event{};
        event.motion = {
            .type = SDL_MOUSEMOTION, .x = below(display_.size().x), .y = 60 + below(display_.size().y - 60)};
        port::feed(event);
        draw();
        for (const Uint32 type : {SDL_MOUSEBUTTONDOWN, SDL_MOUSEBUTTONUP}) {
            event.button = {.type = type, .button = SDL_BUTTON_LEFT};
            port::feed(event);
            draw();
        }
    }

    /// Fills the chip's memories, or the start of a large one, just before the next frame.
    void scramble(Session& session) {
        constexpr u32 most_bytes = 2048;
        Recording recording = session.recording();
        const Moment when{recording.position.frame + 1, 0};
        for (const MemoryInfo& memory : session.chip().memories) {
            for (u32 address = 0; address < std::min(memory.size, most_bytes); ++address) {
                recording.edits.push_back({when, memory.name, address, static_cast<u8>(random_())});
            }
        }
        recording.position = {when.frame + 1, end_of_frame};
        session.play(recording, "scrambled");
    }

private:
    int below(int end) { return static_cast<int>(random_() % end); }

    Desk& desk_;
    std::mt19937 random_;
    Display display_{{1280, 720}};
    Shell shell_;
};

}  // namespace

TEST_CASE("every panel survives power-on, random registers and random clicks") {
    const test::ScratchFolder folder;
    SDL_setenv("SDL_VIDEODRIVER", "offscreen", 1);
    transcript::keep_in(folder / "transcript");
    Desk desk;
    Monkey monkey(desk, 1);
    apply_theme(1, 1);

    const auto visit_panels = [&](int clicks) {
        for (int number = 0; number < panel_count; ++number) {
            const auto panel = static_cast<PanelId>(number);
            desk.workbench()->take_revealed();
            bring_to_front(desk.settings.compact, panel);
            monkey.draw();
            CHECK_THAT(read_text(folder / "transcript"), Catch::Contains("\n" + std::string(title_of(panel)) + "\t"));
            for (int click = 0; click < clicks; ++click) monkey.click();
        }
    };
    for (const MachineType* type : machine_types()) {
        INFO(type->id);
        desk.open({.paths = {test::first_example_for(type->id)}, .pause_at_frame = 0});
        visit_panels(0);
        for (int round = 0; round < 2; ++round) {
            monkey.scramble(desk.workbench()->session());
            desk.workbench()->select_sprite(round);
            desk.workbench()->select_pixel({40, 40});
            desk.carry_out();
            visit_panels(2);
        }
    }
    transcript::keep_in({});
}

}  // namespace spritescope::gui
