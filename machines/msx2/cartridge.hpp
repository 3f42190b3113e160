// The cartridge in slot 1: its ROM, its bank registers, and the SCC's registers if it has that chip.
#pragma once

#include <memory>
#include <optional>

#include "core/video/write.hpp"
#include "machines/msx2/mapper.hpp"

namespace spritescope::msx2 {

class Cartridge {
public:
    static constexpr u16 scc_start = 0x9800;
    static constexpr u16 scc_end = 0xA000;

    static constexpr u8 scc_deformation = 0xE0;

    /// The sixteen registers after the waves appear twice, and the deformation register 32 times.
    static constexpr u8 scc_register_at(u16 address) {
        const u8 offset = static_cast<u8>(address);
        if (offset >= scc_deformation) return scc_deformation;
        return offset / 16 == 9 ? offset - 16 : offset;
    }

    struct State {
        std::array<u16, 6> banks{};
        std::array<u8, 256> scc{};
    };

    /// Pads `rom` to whole banks. `origin` is the address of a plain cartridge's first byte.
    Cartridge(Bytes rom, Mapper mapper, u16 origin = page_size);

    /// `window_size` bytes, or null where the cartridge does not answer.
    const u8* window(int number) const;
    Bank bank_in(int window) const;
    /// Returns whether a bank was switched.
    bool write(u16 address, u8 value);

    bool scc_enabled() const;
    bool is_scc(u16 address) const { return address >= scc_start && address < scc_end && scc_enabled(); }
    u8 read_scc(u16 address) const;
    /// Whether this write is the first of those that unlock a flash chip.
    bool unlocks_flash(u16 address, u8 value) const;
    bool seeks_sram(u16 address) const;

    Mapper mapper() const { return mapper_; }
    State& state() { return state_; }
    const State& state() const { return state_; }

private:
    std::optional<int> register_shown_in(int window) const;
    std::optional<int> register_written_at(u16 address) const;

    std::shared_ptr<const Bytes> rom_;
    Mapper mapper_;
    int first_window_;
    State state_;
};

}  // namespace spritescope::msx2
