#include "frontend/gui/shell/gallery.hpp"

#include "core/formats/pictures.hpp"
#include "core/machine/example_path.hpp"
#include "core/scene/comparison.hpp"
#include "frontend/gui/widgets/buttons.hpp"
#include "frontend/gui/widgets/pictures.hpp"
#include "frontend/gui/widgets/transcript.hpp"
#include "machines/catalog.hpp"
#include "machines/examples.hpp"
#include "machines/open.hpp"
#include "machines/scenes/built_in.hpp"

namespace spritescope::gui {
namespace {

Image example_picture(const std::string& path) {
    constexpr FrameNumber settling_frames = 30;
    if (path.starts_with(scene::built_in_prefix)) {
        const MachineType& type = *machine_types().back();
        return screenshot(scene::show(type, type.compile_scene(open_scene(path))).session.frame());
    }
    Session session = open_session(path, {}, {}, Rewind::recent);
    session.seek({session.machine().info().boot_frames + settling_frames, end_of_frame});
    return screenshot(session.frame());
}

void draw_welcome(Desk& desk) {
    constexpr std::size_t most_shown = 5;
    label("spritescope", {ink::text, Face::title});
    paragraph(
        "See which sprites collided, why one vanished, and which instruction put a pixel there. Open your own "
        "program, or drop it on this window; drop two or three to see them side by side.",
        faint_pen);
    if (button("Open...", key_text(Command::open))) desk.request(Command::open);
    const std::vector<std::string>& recent = desk.settings.recent;
    for (const std::string& path : std::span(recent).first(std::min(recent.size(), most_shown))) {
        const std::string name = path.substr(path.rfind('/') + 1);
        flow(text_size(name).x, px(16));
        if (link(name, path)) desk.request([&desk, path] { desk.open({{path}}); });
    }
}

}  // namespace

Gallery::Gallery() {
    for (const MachineType* type : machine_types()) {
        for (const Example& example : examples()) {
            if (!example.name.starts_with(std::string(type->id) + "/")) continue;
            cards_.push_back({std::string(type->title), std::string(example.name), std::string(example.about)});
        }
    }
    for (const ExampleScene& scene : example_scenes())
        cards_.push_back({"One scene on all three", scene.name, scene.about});
    if (!cards_.empty()) group_ = cards_.front().group;
}

bool Gallery::make_next_picture() {
    if (waiting_ == nullptr) return false;
    Card& card = *std::exchange(waiting_, nullptr);
    card.picture = std::make_unique<Texture>();
    const Image image = example_picture(example_path(card.name));
    card.picture->upload(image);
    card.picture->prepare_to_shrink();
    card.shape = real(image.width) / real(std::max(image.height, 1));
    return true;
}

void Gallery::draw(Desk& desk, Box room) {
    transcript::set_region("Gallery");
    const float margin = std::max(px(14), (room.width() - px(1700)) / 2);
    ImGui::SetCursorScreenPos(room.min + ImVec2(margin, px(8)));
    ImGui::BeginChild("gallery", room.size() - ImVec2(2 * margin, px(8)));
    draw_welcome(desk);
    ImGui::Dummy({0, px(4)});
    draw_groups();

    ImGui::BeginChild(group_.c_str());
    const float gap = px(10);
    const int columns = std::max(1, static_cast<int>(room_left().width() / px(236)));
    const float width = std::floor((room_left().width() + gap - px(4)) / real(columns)) - gap;
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {gap, gap});
    for (int index = 0; Card & card : cards_) {
        if (card.group != group_) continue;
        if (index++ % columns != 0) ImGui::SameLine();
        draw_card(desk, card, {width, std::floor(width * 0.66F) + px(96)});
    }
    ImGui::PopStyleVar();
    ImGui::EndChild();
    ImGui::EndChild();
}

void Gallery::draw_groups() {
    for (const Card& card : cards_) {
        if (&card != cards_.data()) {
            if (card.group == (&card - 1)->group) continue;
            ImGui::SameLine(0, px(4));
        }
        if (tab(card.group, card.group == group_)) group_ = card.group;
    }
}

void Gallery::draw_card(Desk& desk, Card& card, ImVec2 size) {
    const Scope scope(card.name);
    if (ImGui::InvisibleButton("card", size)) desk.request([&desk, &card] { desk.open({{example_path(card.name)}}); });
    if (!ImGui::IsItemVisible()) return;
    const Box box = last_item();
    fill(box, ImGui::IsItemHovered() ? ink::raised : ink::panel, px(5));

    const Box inner = box.grown(-px(8));
    const Box frame{inner.min, {inner.max.x, box.max.y - px(96)}};
    fill(frame, ink::black);
    if (card.picture) {
        constexpr Rect whole{0, 0, 1, 1};
        const Box place = fit(whole, card.shape, frame).box(whole);
        ImGui::GetWindowDrawList()->AddImage(card.picture->id(), place.min, place.max);
    } else if (waiting_ == nullptr) {
        waiting_ = &card;
    }
    const Box title =
        paint_text({inner.min.x, frame.max.y + px(7)}, card.name.substr(card.name.find('/') + 1), bold_pen);
    const Box words{{inner.min.x, title.max.y + px(4)}, {inner.max.x, box.max.y - px(4)}};
    if (!paint_paragraph(words, card.about, faint_pen)) tip(card.about);
}

}  // namespace spritescope::gui
