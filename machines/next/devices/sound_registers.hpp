// What the three AY chips and the four DACs have been sent. Making sound of it is the synthesizer's job.
#pragma once

#include <array>
#include <vector>

#include "core/sound/sound_write.hpp"
#include "machines/next/registers/file.hpp"

namespace spritescope::next {

/// Where writes go at this moment.
struct SoundLog {
    std::vector<SoundWrite>* writes;
    Clock clock;

    void add(int port, u8 value) const {
        if (writes != nullptr) writes->push_back({clock, static_cast<u16>(port), value});
    }
};

namespace dac {
inline constexpr unsigned a = 1;
inline constexpr unsigned b = 2;
inline constexpr unsigned c = 4;
inline constexpr unsigned d = 8;
}  // namespace dac

class SoundRegisters {
public:
    /// A set of `dac`s.
    using Dacs = unsigned;

    /// Port $FFFD.
    void select(u8 value, const RegisterFile& registers, SoundLog log);
    /// Port $BFFD.
    void write_ay(u8 value, SoundLog log);
    u8 read_ay(const RegisterFile& registers) const;
    void write_dacs(Dacs dacs, u8 value, SoundLog log);
    /// Follows registers $06 and $08, which can hold the AYs or the DACs in reset.
    void apply_resets(const RegisterFile& registers);

    /// For a new listener.
    void log_all(const RegisterFile& registers, SoundLog log) const;

private:
    static constexpr int ay_registers = 16;

    struct Ay {
        std::array<u8, ay_registers> registers{0, 0, 0, 0, 0, 0, 0, 0xFF};
        u8 selected = 0;
        u8 selector = 0xFF;  ///< the byte that last chose this chip
    };

    std::array<Ay, 3> chips_;
    u16 chip_ = 0;
    std::array<u8, 4> dacs_{0x80, 0x80, 0x80, 0x80};
};

}  // namespace spritescope::next
