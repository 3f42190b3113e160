// Selection, jumps and edits. Breakpoints and reloading are in workbench_program.cpp.
#include "frontend/gui/model/workbench.hpp"

#include <algorithm>

namespace spritescope::gui {
namespace {

int first_appearance(const Analysis& analysis, ObjectId sprite) {
    const std::vector<Appearance>& all = analysis.probe.appearances;
    const auto found = std::ranges::find(all, sprite, &Appearance::sprite);
    return found == all.end() ? -1 : static_cast<int>(found - all.begin());
}

int appearance_on_line(const Analysis& analysis, ObjectId sprite, int y) {
    const LineResult* line = analysis.line(y);
    if (line == nullptr) return -1;
    const auto found = std::ranges::find(line->entries, sprite, &LineEntry::sprite);
    return found == line->entries.end() ? -1 : found->appearance;
}

}  // namespace

Workbench::Workbench(Source source, Session session, Settings& settings, Notices& notices)
    : source_(std::move(source)),
      playback_(std::move(session)),
      settings_(settings),
      notices_(notices),
      watch_(source_.files(playback_.session())) {}

Stamp Workbench::stamp() const {
    return {requests_done_, playback_.session().revision() * 2};
}

Stamp Workbench::slow_stamp() const {
    constexpr FrameNumber frames_between = 15;
    return playback_.running() ? Stamp{requests_done_, playback_.frame() / frames_between * 2 + 1} : stamp();
}

int Workbench::selected_appearance() {
    const int first = first_appearance(analysis(), selection_.sprite);
    if (first < 0) return -1;
    const auto count = std::ranges::count(analysis().probe.appearances, selection_.sprite, &Appearance::sprite);
    return first + std::min(selection_.showing, static_cast<int>(count) - 1);
}

const SpriteExplanation::Entry* Workbench::selected_entry() {
    if (selection_.sprite == no_object) return nullptr;
    const auto& entries =
        explained_sprite_.get(slow_stamp(), [this] { return explain_sprite(session(), selection_.sprite); }).entries;
    return entries.empty() ? nullptr : &entries[std::min<std::size_t>(selection_.showing, entries.size() - 1)];
}

void Workbench::select_appearance(int appearance) {
    if (appearance < 0) return;
    const ObjectId sprite = analysis().probe.appearances[appearance].sprite;
    request([this, sprite, showing = appearance - first_appearance(analysis(), sprite)] {
        selection_.sprite = sprite;
        selection_.showing = showing;
        departure_.reset();
    });
}

void Workbench::select_sprite(ObjectId sprite, std::optional<int> line) {
    const int on_line = line ? appearance_on_line(analysis(), sprite, *line) : -1;
    select_appearance(on_line >= 0 ? on_line : first_appearance(analysis(), sprite));
}

void Workbench::select_pixel(Point pixel) {
    select_sprite(analysis().winner(pixel), pixel.y);
    select_line(pixel.y);
    request([this, pixel] {
        selection_.pixel = pixel;
        departure_.reset();
    });
}

void Workbench::select_line(int y) {
    request([this, y] { selection_.line = y; });
}

void Workbench::select_pair(const Collision& collision) {
    select_pixel(collision.first);
    select_sprite(collision.a, collision.first.y);
    request([this, pair = std::pair(collision.a, collision.b)] { selection_.pair = pair; });
}

void Workbench::select_byte(Location location) {
    request([this, location] {
        selection_.byte = location;
        ++selection_.byte_choices;
    });
}

void Workbench::reveal(PanelId panel) {
    request([this, panel] { revealed_ = panel; });
}

void Workbench::go_to(Moment moment) {
    request([this, moment] {
        playback_.pause();
        if (moment != session().position()) trail_.push_back(session().position());
        session().seek(moment);
    });
}

void Workbench::go_to_code(Moment moment) {
    const Departure from = departure_.value_or(Departure{session().position(), slow_stamp()});
    go_to(moment);
    request([this, from] { departure_ = from; });
    reveal(PanelId::cpu);
}

void Workbench::return_from_links() {
    go_to(departure_->moment);
    request([this] { departure_.reset(); });
}

void Workbench::go_back() {
    request([this] {
        if (trail_.empty()) return;
        playback_.pause();
        session().seek(trail_.back());
        trail_.pop_back();
        if (departure_ && departure_->moment == session().position()) departure_.reset();
    });
}

void Workbench::set_shown(ObjectId object, bool shown) {
    ViewOptions view = session().view();
    std::erase(view.hidden, object);
    if (!shown) view.hidden.push_back(object);
    set_view(std::move(view));
}

void Workbench::set_view(ViewOptions view) {
    request([this, view = std::move(view)] { session().set_view(view); });
}

/// An edit waits for the instruction in progress, so it goes before that one.
void Workbench::edit_ahead_of(Moment moment, const BitRange& range, unsigned value) {
    const Moment here = session().position();
    session().seek({moment.frame, moment.clock - 1});
    const Moment before = session().machine().now();
    session().seek(here);
    session().edit(range, value, before);
}

void Workbench::edit(const BitRange& range, unsigned value, std::optional<Clock> clock) {
    request([this, range, value, clock] {
        const Moment here = session().position();
        if (clock) {
            // Early enough for a move to the left, and again after whatever the program writes on that line.
            const int line = analysis().frame.raster.clocks_per_line;
            edit_ahead_of({here.frame, *clock - *clock % line}, range, value);
            edit_ahead_of({here.frame, *clock}, range, value);
            return;
        }
        // Between frames the picture is already drawn, so the chip must also have had the value from the top.
        if (!session().mid_frame() && range.location.memory != cpu_memory)
            session().edit(range, value, {here.frame, 0});
        session().edit(range, value, here);
    });
}

bool Workbench::carry_out() {
    const std::vector<std::function<void()>> requests = std::exchange(requests_, {});
    for (const auto& action : requests) notices_.attempt(action);
    requests_done_ += requests.size();
    if (playback_.running()) departure_.reset();
    return !requests.empty();
}

}  // namespace spritescope::gui
