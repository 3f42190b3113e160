// The ULA: the Spectrum's screen and border, the Timex modes, ULANext and ULA+.
#pragma once

#include <optional>

#include "machines/next/layers/line.hpp"

namespace spritescope::next {

class UlaRow {
public:
    explicit UlaRow(const Scan& scan);

    void draw(Span span, Line& line) const;
    PixelSources sources(int column) const;
    std::array<Footprint, 2> footprints() const;
    /// The byte that the ULA has on its bus while the beam is at `x`, if it is fetching one.
    std::optional<u8> floating_bus(int x) const;

private:
    /// Stands for a palette index where ULANext shows the fallback colour.
    static constexpr int use_fallback = -1;

    struct Cell {
        u16 dots;  ///< a bit for each column
        u8 attribute;
    };

    /// Which column of the unscrolled screen shows at `column`.
    int scrolled(int column) const;
    Cell cell(int number) const;
    u8 hi_res_attribute() const;
    int ink_index(u8 attribute) const;
    int paper_index(u8 attribute) const;
    int border_index() const;
    Pixel colour(int index, Pixel marks) const;
    void draw_paper(Span span, Line& line) const;

    const Scan& scan_;
    const u8* ram_;
    const PaletteEntry* palette_;
    u32 bitmap_ = 0;  ///< where the row's bytes start
    u32 attributes_ = 0;
    bool hi_res_ = false;
    bool ulanext_;
    bool ula_plus_;
    bool flash_;
};

}  // namespace spritescope::next
