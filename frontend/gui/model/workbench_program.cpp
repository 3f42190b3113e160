// What must outlive a rebuild of the program: breakpoints, symbols, inputs and the position.
#include <fmt/core.h>

#include <algorithm>

#include "core/debug/phrases.hpp"
#include "frontend/gui/model/workbench.hpp"

namespace spritescope::gui {
namespace {

/// Edits are left behind, as they may be what the rebuild has just put right.
void copy_inputs(const Session& from, Session& to) {
    Recording recording = from.recording();
    recording.hash = program_hash(to.program());
    recording.edits.clear();
    recording.position = to.position();
    to.play(recording, to.program().path);
}

}  // namespace

std::string describe_loaded(const Session& session) {
    const std::size_t symbols = session.symbols().size();
    return fmt::format("{}: {}; {}", session.program().name, session.machine().info().description,
                       symbols == 0 ? "no symbols" : count_phrase(static_cast<i64>(symbols), "symbol"));
}

void Workbench::add_breakpoint(const std::string& text) {
    request([this, text] {
        Breakpoint added = parse_breakpoint(text, session().machine(), session().symbols());
        notices_ = {.status = "Breakpoint set: " + added.text};
        std::vector<Breakpoint>& all = session().breakpoints();
        const auto same = std::ranges::find(all, added.text, &Breakpoint::text);
        (same == all.end() ? all.emplace_back() : *same) = std::move(added);
    });
}

void Workbench::disable_breakpoint(const std::string& text) {
    request([this, text] {
        for (Breakpoint& breakpoint : session().breakpoints()) breakpoint.enabled &= breakpoint.text != text;
    });
}

void Workbench::remove_breakpoint(const std::string& text) {
    request([this, text] {
        std::erase_if(session().breakpoints(), [&](const Breakpoint& old) { return old.text == text; });
    });
}

void Workbench::keep_breakpoints(std::vector<Breakpoint> breakpoints) {
    for (Breakpoint& breakpoint : breakpoints) {
        try {
            const bool enabled = breakpoint.enabled;
            breakpoint = parse_breakpoint(breakpoint.text, session().machine(), session().symbols());
            breakpoint.enabled = enabled;
        } catch (const InputError& error) {
            breakpoint.enabled = false;
            notices_.error = std::string(error.what()) + ". It is switched off.";
        }
    }
    session().breakpoints() = std::move(breakpoints);
}

void Workbench::load_symbols(const std::string& path) {
    request([this, path] {
        const MachineInfo& info = session().machine().info();
        session().set_symbols(Symbols::load({path}, {info.address_mask, info.bank_size}));
        source_.symbol_files = {path};
        watch_ = FileWatch(source_.files(session()));
        notices_ = {.status = "Loaded " + describe_loaded(session())};
        keep_breakpoints(session().breakpoints());
    });
}

void Workbench::replace_session(bool rebuilt) {
    Session fresh = source_.reopen(session(), rebuilt);
    const bool stay = rebuilt && !playback_.running();
    const Moment position = session().position();
    if (stay && source_.input_file.empty()) copy_inputs(session(), fresh);
    fresh.set_view(session().view());
    std::vector<Breakpoint> breakpoints = session().breakpoints();

    playback_ = Playback(std::move(fresh));
    trail_.clear();
    departure_.reset();
    watch_ = FileWatch(source_.files(session()));
    notices_ = {.status = "Reloaded " + describe_loaded(session())};
    keep_breakpoints(std::move(breakpoints));
    if (stay) {
        playback_.return_to(position);
    } else {
        playback_.run();
        playback_.hurry_to(session().machine().info().boot_frames);
    }
}

void Workbench::reload() {
    request([this] { replace_session(false); });
}

void Workbench::reload_if_rebuilt() {
    if (!watch_.poll()) return;
    request([this] {
        try {
            replace_session(true);
        } catch (const InputError& error) {
            notices_.error = std::string(error.what()) + ". The program stays as it was.";
        }
    });
}

}  // namespace spritescope::gui
