#include "machines/atari2600/probe/names.hpp"

#include <fmt/core.h>

#include <array>

namespace spritescope::atari2600 {

const ChipInfo& tia_info() {
    static const ChipInfo info{
        .name = "TIA",
        .objects = {{"P0"}, {"P1"}, {"M0"}, {"M1"}, {"BL"}, {"PF", false}, {"background", false}, {"blanking", false}},
        .memories = {{"TIA", reg::count}, {"positions", object::movable}},
        .load_unit = "objects"};
    return info;
}

const std::string& object_name(ObjectId id) {
    return tia_info().objects[id].name;
}

std::string register_name(int address) {
    static constexpr std::array<const char*, reg::count> names{
        "VSYNC",    "VBLANK",   "WSYNC",     "RSYNC",  "NUSIZ0", "NUSIZ1", "COLUP0", "COLUP1", "COLUPF",
        "COLUBK",   "CTRLPF",   "REFP0",     "REFP1",  "PF0",    "PF1",    "PF2",    "RESP0",  "RESP1",
        "RESM0",    "RESM1",    "RESBL",     "AUDC0",  "AUDC1",  "AUDF0",  "AUDF1",  "AUDV0",  "AUDV1",
        "GRP0",     "GRP1",     "ENAM0",     "ENAM1",  "ENABL",  "HMP0",   "HMP1",   "HMM0",   "HMM1",
        "HMBL",     "VDELP0",   "VDELP1",    "VDELBL", "RESMP0", "RESMP1", "HMOVE",  "HMCLR",  "CXCLR",
        "old GRP0", "old GRP1", "old ENABL", "CXM0P",  "CXM1P",  "CXP0FB", "CXP1FB", "CXM0FB", "CXM1FB",
        "CXBLPF",   "CXPPMM",   "INPT0",     "INPT1",  "INPT2",  "INPT3",  "INPT4",  "INPT5"};
    return address >= 0 && address < reg::count ? names[address] : fmt::format("TIA ${:02X}", address);
}

std::string location_name(Location location) {
    if (location.memory == tia_memory) return register_name(static_cast<int>(location.address));
    if (location.memory == position_memory && location.address < object::movable) {
        return object_name(static_cast<ObjectId>(location.address)) + " position";
    }
    return fmt::format("${:04X}", location.address);
}

}  // namespace spritescope::atari2600
