// A video chip, described as data. What it did during a frame arrives through a Probe.
#pragma once

#include "core/video/field.hpp"

namespace spritescope {

struct ObjectInfo {
    std::string name;  ///< "P0", "17", "PF", "layer2"
    bool is_sprite = true;
};

struct MemoryInfo {
    std::string name;  ///< one word: "VRAM", "registers", "patterns"
    u32 size = 0;
};

struct ChipInfo {
    std::string name;
    std::vector<ObjectInfo> objects;  ///< sprites by number, then layers; every pixel has a winner among them
    std::vector<MemoryInfo> memories;
    std::vector<std::string> agents;  ///< see `chip_agent`
    std::string load_unit;            ///< "sprites", "clocks", "objects"
};

class VideoChip {
public:
    virtual ~VideoChip() = default;

    virtual const ChipInfo& chip_info() const = 0;

    /// The frame that `Machine::run` has just finished; valid until the machine runs or is restored.
    virtual const Frame& frame() const = 0;

    virtual std::vector<Register> registers() const = 0;
    virtual std::vector<PatternSheet> patterns() const = 0;
    virtual std::vector<Palette> palettes() const = 0;

    /// A short name that needs no knowledge of the moment: "R#5", "GRP0", "VRAM $07600".
    virtual std::string name_of(Location location) const = 0;

    /// Whether this read event would tell the program of a collision between `a` and `b`.
    virtual bool reads_collision(const Event& read, ObjectId a, ObjectId b) const = 0;
};

}  // namespace spritescope
