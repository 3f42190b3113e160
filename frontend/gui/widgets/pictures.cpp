#include "frontend/gui/widgets/pictures.hpp"

#include <fmt/core.h>

#include "core/formats/pictures.hpp"
#include "frontend/gui/platform/texture.hpp"
#include "frontend/gui/widgets/text.hpp"
#include "frontend/gui/widgets/transcript.hpp"

namespace spritescope::gui {

Rect monitor_area(const Frame& frame) {
    return {(frame.visible.x - frame.raw.x) / frame.columns_per_pixel, frame.visible.y - frame.raw.y,
            frame.visible.width / frame.columns_per_pixel, frame.visible.height};
}

Rgba rgba_of(Colour colour, const Frame& frame) {
    if (colour >= frame.colours.size()) return {};
    const Rgb rgb = frame.colours[colour];
    return {rgb.red, rgb.green, rgb.blue, 255};
}

ImU32 ink_of(Colour colour, const Frame& frame) {
    const Rgba rgba = rgba_of(colour, frame);
    return IM_COL32(rgba.red, rgba.green, rgba.blue, rgba.alpha);
}

Image image_of(const Bitmap& bitmap, const Frame& frame) {
    Image image{bitmap.width, bitmap.height};
    image.pixels.reserve(bitmap.pixels.size());
    for (const Colour colour : bitmap.pixels) image.pixels.push_back(rgba_of(colour, frame));
    return image;
}

void paint_image(const Image& image, Box box, ImU32 tint) {
    if (image.pixels.empty()) return;
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const SharpPixels sharp(list);
    list.AddImage(passing_texture(image), box.min, box.max, {0, 0}, {1, 1}, tint);
}

void paint_frame(const Frame& frame, const Projection& projection, ImU32 tint) {
    paint_image(to_image(frame, frame.visible), projection.box(monitor_area(frame)), tint);
}

void note_picture(const Frame& frame, const Projection& projection) {
    const Rect area = frame.area();
    transcript::note(fmt::format("Picture {} x {}", area.width, area.height), projection.box(area), true);
}

void paint_thumbnail(const Bitmap& bitmap, const Frame& frame, Box box) {
    if (!ImGui::IsRectVisible(box.min, box.max)) return;
    fill(box, see_through_ink);
    const Rect whole{0, 0, bitmap.width, bitmap.height};
    paint_image(image_of(bitmap, frame), fit(whole, real(frame.pixel_aspect), box.grown(-px(1))).box(whole));
}

void thumbnail(const Bitmap& bitmap, const Frame& frame, ImVec2 size) {
    ImGui::Dummy(size);
    paint_thumbnail(bitmap, frame, last_item());
}

void swatch(ImU32 colour) {
    label("    ");
    fill(last_item(), colour);
    outline(last_item(), ink::disabled);
    ImGui::SameLine(0, px(6));
}

}  // namespace spritescope::gui
