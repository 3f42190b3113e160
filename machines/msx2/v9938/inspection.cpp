// Looking into the chip and changing it from outside.
#include "machines/msx2/v9938/v9938.hpp"

namespace spritescope::msx2 {

u8 V9938::peek(Location location) const {
    const u32 address = location.address;
    switch (location.memory) {
    case memory::vram: return vram_.bytes[state_.setup.cell_of(address % Vram::size)];
    case memory::registers:
        if (address < reg::control_count) return state_.setup.r[address];
        if (address < reg::first_command || address >= reg::count) return 0;
        return state_.commands.peek_register(static_cast<int>(address));
    case memory::status: return status(static_cast<int>(address));
    case memory::palette: {
        const Colour colour = state_.palette[address % palette_bytes / 2];
        return address % 2 == 0 ? bits(colour, 8, 6) << 4 | bits(colour, 2, 0) : bits(colour, 5, 3);
    }
    default: return 0xFF;
    }
}

void V9938::poke(Location location, u8 value, Tag tag) {
    const u32 address = location.address;
    if (location.memory == memory::vram && address < Vram::size) {
        vram_.write(state_.setup.cell_of(address), value, tag);
    } else if (location.memory == memory::registers && address < reg::count) {
        write_register(static_cast<int>(address), value, tag);
    } else if (location.memory == memory::palette && address < palette_bytes) {
        std::array pair{peek({memory::palette, address & ~1U}), peek({memory::palette, address | 1})};
        pair[address % 2] = value;
        state_.palette_tags[address] = tag;
        set_palette_entry(static_cast<int>(address / 2), pair[0], pair[1]);
    }
}

Tag V9938::tag_of(Location location) const {
    switch (location.memory) {
    case memory::vram: return vram_.tags[state_.setup.cell_of(location.address)];
    case memory::registers: return state_.register_tags[location.address];
    case memory::palette: return state_.palette_tags[location.address];
    default: return {};
    }
}

void V9938::append_state(std::vector<StateBlock>& blocks) {
    blocks.push_back({std::as_writable_bytes(std::span(&state_, 1))});
    for (u32 block = 0; block < vram_.changed.size(); ++block) {
        const auto part = [&](auto& cells) {
            return std::as_writable_bytes(std::span(cells).subspan(block * Vram::block_size, Vram::block_size));
        };
        blocks.push_back({part(vram_.bytes), &vram_.changed[block].bytes});
        blocks.push_back({part(vram_.tags), &vram_.changed[block].tags});
    }
}

void V9938::state_replaced() {
    inks_stale_ = true;
    collided_ = overflowed_ = false;
    raw_indent_ = state_.setup.indent();
    raw_lines_ = 212;  // unless the display ends sooner
}

}  // namespace spritescope::msx2
