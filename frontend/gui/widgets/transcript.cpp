#include "frontend/gui/widgets/transcript.hpp"

#include <fmt/core.h>

#include "core/formats/files.hpp"
#include "core/formats/text.hpp"

namespace spritescope::gui::transcript {
namespace {

constexpr int transcript_format = 1;

struct {
    std::string path;
    std::string region;
    std::string lines;
    u64 drawings = 0;
} kept;

}  // namespace

void keep_in(std::string path) {
    kept.path = std::move(path);
}

void set_region(std::string_view region) {
    kept.region = region;
}

void note(std::string_view text, Box box, bool may_be_cut) {
    if (kept.path.empty() || text.empty()) return;
    const ImDrawList& list = *ImGui::GetWindowDrawList();
    const Box clip{list.GetClipRectMin(), list.GetClipRectMax()};
    if (box.centre().y < clip.min.y || box.centre().y >= clip.max.y) return;
    const bool cut = !may_be_cut && (box.min.x < clip.min.x - 1 || box.max.x > clip.max.x + 1);
    kept.lines += fmt::format("{}\t{:.0f}\t{:.0f}\t{:.0f}\t{:.0f}\t{}\t{}\n", kept.region, box.min.x, box.min.y,
                              box.width(), box.height(), cut ? "cut" : "whole", printable(text));
}

void note(std::string_view text) {
    note(text, last_item());
}

void finish(bool worth_keeping) {
    ++kept.drawings;
    if (worth_keeping && !kept.path.empty()) {
        write_file(kept.path, fmt::format("transcript\t{}\t{}\n{}", transcript_format, kept.drawings, kept.lines));
    }
    kept.lines.clear();
}

}  // namespace spritescope::gui::transcript
