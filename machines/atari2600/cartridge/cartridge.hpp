// A cartridge: ROM, perhaps RAM, and the logic that switches them in the 4 KB at $1000. It has no write line, so its
// RAM has one range of addresses for writing and another for reading.
#pragma once

#include <array>
#include <memory>

#include "core/machine/machine.hpp"
#include "machines/atari2600/cartridge/scheme.hpp"

namespace spritescope::atari2600 {

inline constexpr u16 address_mask = 0x1FFF;
inline constexpr u16 cartridge_base = 0x1000;
/// The smallest piece that anything on the bus decodes.
inline constexpr unsigned page_size = 128;

class Cartridge {
public:
    struct Page {
        const u8* read = nullptr;  ///< null for a write port
        u8* write = nullptr;
        Bank bank = no_bank;
    };

    /// The scheme must fit the image.
    Cartridge(const Scheme& scheme, Bytes image);
    Cartridge(const Cartridge& other);
    Cartridge& operator=(const Cartridge&) = delete;
    ~Cartridge() = default;

    const Scheme& scheme() const { return *scheme_; }
    std::size_t size() const { return rom_->size(); }
    u32 bank_size() const { return scheme_->switching == Switching::none ? 0 : scheme_->bank_size; }

    const Page& page(u16 address) const { return pages_[address % cartridge_base / page_size]; }
    u8 peek(u16 address) const;
    /// Stores into RAM through either of its ports.
    void poke(u16 address, u8 value);

    /// Whether `see_access` must hear of this address, which like those below has 13 bits. The same for a whole page.
    bool watches(u16 address) const { return (watched_pages_ >> address / page_size & 1) != 0; }
    /// Whether a read of this address gives the byte of the bank that it switches in.
    bool is_hot_spot(u16 address) const { return scheme_->first_hot_spot != 0 && address >= scheme_->first_hot_spot; }
    /// Returns whether the banks changed.
    bool see_access(u16 address, u8 value, bool is_write);

    void append_state(std::vector<StateBlock>& blocks);
    /// Rebuilds the pages from the state.
    void map();

private:
    /// What is switched in.
    struct Selection {
        std::array<u8, 3> banks{};  ///< one for each window
        u8 ram_bank = 0;
        bool ram_in_window = false;
        bool after_stack_access = false;  ///< FE
    };

    std::size_t bank_count() const { return size() / scheme_->bank_size; }
    void select(u16 address, u8 value, bool is_write);
    void select_m_network(unsigned hot_spot);
    void map_rom(std::size_t offset, std::size_t bank);
    void map_ram(std::size_t write_offset, std::size_t read_offset, std::size_t length, std::size_t source);

    const Scheme* scheme_;
    std::shared_ptr<const Bytes> rom_;
    u64 watched_pages_;
    Bytes ram_;
    Selection selection_;
    std::array<Page, cartridge_base / page_size> pages_;
};

}  // namespace spritescope::atari2600
