// The V9938 in the debugger's common terms.
#pragma once

#include "core/video/video_chip.hpp"
#include "machines/msx2/v9938/v9938.hpp"

namespace spritescope::msx2 {

class ChipView final : public VideoChip {
public:
    explicit ChipView(const V9938& vdp) : vdp_(vdp) {}

    const ChipInfo& chip_info() const override;
    const Frame& frame() const override { return vdp_.frame(); }
    std::vector<Register> registers() const override;
    std::vector<PatternSheet> patterns() const override;
    std::vector<Palette> palettes() const override;
    std::string name_of(Location location) const override;
    bool reads_collision(const Event& read, ObjectId a, ObjectId b) const override;

private:
    const V9938& vdp_;
};

}  // namespace spritescope::msx2
