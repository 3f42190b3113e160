// One program under examination: what the panels share, and all that they can ask for.
#pragma once

#include <functional>
#include <utility>

#include "core/debug/explain.hpp"
#include "frontend/gui/model/cached.hpp"
#include "frontend/gui/model/file_watch.hpp"
#include "frontend/gui/model/playback.hpp"
#include "frontend/gui/model/settings.hpp"
#include "frontend/gui/model/source.hpp"

namespace spritescope::gui {

struct Selection {
    ObjectId sprite = no_object;
    int showing = 0;  ///< which of its appearances, from the top
    std::optional<Point> pixel;
    std::optional<int> line;
    std::optional<std::pair<ObjectId, ObjectId>> pair;
    std::optional<Location> byte;
    int byte_choices = 0;  ///< counts them, since choosing the same byte again must scroll to it again
};

/// Where a link to an instruction was followed from.
struct Departure {
    Moment moment;
    Stamp stamp;  ///< the slow one
};

/// Panels hold references into the session while they draw, so their requests wait for `carry_out`.
class Workbench {
public:
    Workbench(Source source, Session session, Settings& settings, Notices& notices);

    const Source& source() const { return source_; }
    Playback& playback() { return playback_; }
    Session& session() { return playback_.session(); }
    const Analysis& analysis() { return session().analysis(); }
    Overlays& overlays() { return settings_.overlays; }
    const Selection& selection() const { return selection_; }

    /// Changes with anything that a panel shows.
    Stamp stamp() const;
    /// The same, but only a few times a second while running: for answers that cost a replay.
    Stamp slow_stamp() const;

    /// Into `analysis().sprites`; -1 if there is none.
    int selected_appearance();
    const SpriteExplanation::Entry* selected_entry();

    void select_appearance(int appearance);
    /// Its appearance on `line`, or else its first. A layer is ignored.
    void select_sprite(ObjectId sprite, std::optional<int> line = {});
    void select_pixel(Point pixel);
    void select_line(int y);
    void select_pair(const Collision& collision);
    void select_byte(Location location);
    void reveal(PanelId panel);
    void complain(const std::string& error) { notices_.error = error; }

    /// Pauses there, and remembers the way back.
    void go_to(Moment moment);
    void go_to_code(Moment moment);
    /// Lasts until the user goes back, selects something else or runs on.
    const std::optional<Departure>& departure() const { return departure_; }
    void return_from_links();
    bool can_go_back() const { return !trail_.empty(); }
    void go_back();

    void set_shown(ObjectId object, bool shown);
    void set_view(ViewOptions view);
    /// In time for `clock` in the frame on show, or else as of now.
    void edit(const BitRange& range, unsigned value, std::optional<Clock> clock = {});

    /// `text` is as `parse_breakpoint` takes it.
    void add_breakpoint(const std::string& text);
    void disable_breakpoint(const std::string& text);
    void remove_breakpoint(const std::string& text);
    void load_symbols(const std::string& path);
    void reload();
    /// Call a few times a second.
    void reload_if_rebuilt();

    /// Returns whether there was any request.
    bool carry_out();
    /// The panel that was last asked for, once.
    std::optional<PanelId> take_revealed() { return std::exchange(revealed_, std::nullopt); }

private:
    void request(std::function<void()> action) { requests_.push_back(std::move(action)); }
    void edit_ahead_of(Moment moment, const BitRange& range, unsigned value);
    void replace_session(bool rebuilt);
    void keep_breakpoints(std::vector<Breakpoint> breakpoints);

    Source source_;
    Playback playback_;
    Settings& settings_;
    Notices& notices_;
    FileWatch watch_;
    Selection selection_;
    std::optional<PanelId> revealed_;
    std::vector<Moment> trail_;
    std::optional<Departure> departure_;
    std::vector<std::function<void()>> requests_;
    u64 requests_done_ = 0;
    Cached<SpriteExplanation> explained_sprite_;
};

/// "game.rom: MSX2, 32 KB cartridge; 120 symbols"
std::string describe_loaded(const Session& session);

}  // namespace spritescope::gui
