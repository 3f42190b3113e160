#include "core/debug/analysis.hpp"

#include <algorithm>
#include <numeric>

#include "core/debug/analysis_passes.hpp"
#include "core/formats/text.hpp"

namespace spritescope {
namespace {

void sort_appearances(Probe& probe) {
    std::vector<int> order(probe.appearances.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int index) { return probe.appearances[index].sprite; });
    std::vector<Appearance> sorted;
    sorted.reserve(order.size());
    std::vector<int> new_index(order.size());
    for (const int index : order) {
        new_index[index] = static_cast<int>(sorted.size());
        sorted.push_back(std::move(probe.appearances[index]));
    }
    probe.appearances = std::move(sorted);
    for (SpriteRow& row : probe.rows) {
        if (row.appearance >= 0) row.appearance = new_index[row.appearance];
    }
}

RowsByLine group_rows(const Probe& probe) {
    RowsByLine lines;
    for (const SpriteRow& row : probe.rows) lines[row.start.y].push_back(&row);
    for (auto& [y, rows] : lines) {
        if (!std::ranges::is_sorted(rows, {}, &SpriteRow::object))
            std::ranges::stable_sort(rows, {}, &SpriteRow::object);
    }
    return lines;
}

Bitmap clear_bitmap(Rect box) {
    return {box.width, box.height, std::vector<Colour>(static_cast<std::size_t>(box.width) * box.height, transparent)};
}

}  // namespace

std::string_view name_of(SpriteState state) {
    switch (state) {
    case SpriteState::shown: return "shown";
    case SpriteState::partial: return "partial";
    case SpriteState::hidden: break;
    }
    return "hidden";
}

std::vector<std::string_view> SpriteResult::reasons() const {
    std::vector<std::string_view> codes;
    for (const Finding& finding : findings) {
        if (std::ranges::find(codes, finding.code) == codes.end()) codes.push_back(finding.code);
    }
    return codes;
}

const LineResult* Analysis::line(int y) const {
    const auto found = std::ranges::lower_bound(lines, y, {}, [](const LineResult& each) { return each.load.y; });
    return found != lines.end() && found->load.y == y ? &*found : nullptr;
}

ObjectId Analysis::winner(Point pixel) const {
    if (pixel.y < 0 || pixel.y >= std::ssize(probe.lines)) return no_object;
    const std::vector<ObjectId>& winners = probe.lines[pixel.y].winner;
    return pixel.x >= 0 && pixel.x < std::ssize(winners) ? winners[pixel.x] : no_object;
}

Bitmap Analysis::picture(int appearance) const {
    const Appearance& subject = probe.appearances[appearance];
    if (!subject.picture.pixels.empty()) return subject.picture;
    const Rect box = subject.box;
    Bitmap bitmap = clear_bitmap(box);
    for (const int index : sprites[appearance].rows) {
        const SpriteRow& row = probe.rows[index];
        for (int i = 0; i < std::ssize(row.dots); ++i) {
            const Point at{row.start.x + i, row.start.y};
            if (box.contains(at)) bitmap.pixels[(at.y - box.y) * box.width + at.x - box.x] = row.dots[i].colour;
        }
    }
    return bitmap;
}

Bitmap Analysis::group_picture(int appearance, Rect& box) const {
    std::vector<int> members{appearance};
    box = probe.appearances[appearance].box;
    for (int i = 0; i < std::ssize(sprites); ++i) {
        if (probe.appearances[i].parent != probe.appearances[appearance].sprite || parent_of(i) != appearance) continue;
        members.push_back(i);
        box = box.joined(probe.appearances[i].box);
    }
    Bitmap figure = clear_bitmap(box);
    const auto in_group = [&](ObjectId object) {
        return std::ranges::any_of(members, [&](int member) { return probe.appearances[member].sprite == object; });
    };
    for (const int member : members) {
        const Rect place = probe.appearances[member].box;
        const Bitmap part = picture(member);
        for (int y = 0; y < std::min(part.height, place.height); ++y) {
            for (int x = 0; x < std::min(part.width, place.width); ++x) {
                const Colour own = part.pixels[y * part.width + x];
                if (own == transparent) continue;
                // Where the group is on show, the frame has the chip's own order and mixing.
                const Point at{place.x + x, place.y + y};
                figure.pixels[(at.y - box.y) * box.width + at.x - box.x] = in_group(winner(at)) ? frame.at(at) : own;
            }
        }
    }
    return figure;
}

int Analysis::parent_of(int appearance) const {
    const Appearance& child = probe.appearances[appearance];
    int nearest = -1;
    const auto distance = [&](int index) { return std::abs(probe.appearances[index].box.y - child.box.y); };
    for (const Appearance& other : std::ranges::equal_range(probe.appearances, child.parent, {}, &Appearance::sprite)) {
        const int index = static_cast<int>(&other - probe.appearances.data());
        if (index != appearance && (nearest < 0 || distance(index) < distance(nearest))) nearest = index;
    }
    return nearest;
}

Analysis analyse(const ChipInfo& chip, Frame frame, Probe probe) {
    Analysis analysis{.chip = &chip, .frame = std::move(frame), .probe = std::move(probe)};
    sort_appearances(analysis.probe);
    std::vector<Event>& events = analysis.probe.events;
    if (!std::ranges::is_sorted(events, {}, &Event::clock)) std::ranges::stable_sort(events, {}, &Event::clock);

    const RowsByLine rows = group_rows(analysis.probe);
    analysis.lines = find_line_results(analysis, rows);
    analysis.sprites = judge_sprites(analysis, rows);
    analysis.collisions = find_collisions(analysis, rows);
    return analysis;
}

ObjectId find_object(const ChipInfo& chip, std::string_view name) {
    const std::string wanted = lower_case(name);
    const auto found = std::ranges::find(chip.objects, wanted, [](const ObjectInfo& o) { return lower_case(o.name); });
    return found == chip.objects.end() ? no_object : static_cast<ObjectId>(found - chip.objects.begin());
}

}  // namespace spritescope
