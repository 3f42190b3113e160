// VRAM as the command engine sees it: one tall picture through all the pages.
#pragma once

#include "machines/msx2/v9938/commands.hpp"

namespace spritescope::msx2 {

/// The low three bits of R#46. Bit 3 makes any of them skip source colour 0.
enum class LogicalOperation : u8 { imp, logical_and, logical_or, logical_xor, logical_not };

class Canvas {
public:
    /// This machine has no expansion RAM, so a command that selects it reads ones and writes nothing.
    Canvas(const CommandContext& context, bool readable, bool writable)
        : vram_(context.vram),
          observer_(context.observer),
          interleaved_(is_interleaved(context.mode)),
          readable_(readable),
          writable_(writable),
          dot_shift_(dot_shift_of(context.mode)),
          row_bytes_(interleaved_ ? 256 : 128) {}

    /// log2 of the dots in a byte.
    static constexpr unsigned dot_shift_of(Mode mode) {
        if (mode == Mode::graphic5) return 2;
        return mode == Mode::graphic7 ? 0 : 1;
    }

    unsigned dot_shift() const { return dot_shift_; }
    unsigned width() const { return row_bytes_ << dot_shift_; }
    unsigned colour_mask() const { return (1U << dot_bits()) - 1; }

    u32 address(unsigned x, unsigned y) const { return (y * row_bytes_ + column(x)) % Vram::size; }
    /// Between `x` and the side of the picture, to the right or with a `direction` of -1 to the left.
    unsigned bytes_beyond(unsigned x, int direction) const {
        return direction < 0 ? column(x) : row_bytes_ - 1 - column(x);
    }

    /// Whether `stored` and `store` are all that reading and writing a byte come to.
    bool is_direct() const { return readable_ && writable_ && observer_ == nullptr; }
    u8 stored(u32 address) const { return vram_.bytes[Vram::cell_of(address, interleaved_)]; }
    void store(u32 address, u8 value, Tag tag) const { vram_.write(Vram::cell_of(address, interleaved_), value, tag); }

    u8 byte(unsigned x, unsigned y) const { return readable_ ? stored(address(x, y)) : 0xFF; }
    u8 dot(unsigned x, unsigned y) const { return readable_ ? byte(x, y) >> position(x) & colour_mask() : 0xFF; }
    void set_byte(unsigned x, unsigned y, u8 value, Tag tag) const {
        if (!writable_) return;
        if (observer_ != nullptr) observer_->writing({memory::vram, address(x, y)}, value, tag);
        store(address(x, y), value, tag);
    }

    /// `code` is R#46.
    void set_dot(unsigned x, unsigned y, unsigned colour, u8 code, Tag tag) const {
        const unsigned place = colour_mask() << position(x);
        const unsigned source = colour << position(x) & place;
        const bool skips_colour_0 = bit(code, 3);
        if (skips_colour_0 && source == 0) return;
        const unsigned old = stored(address(x, y));
        switch (static_cast<LogicalOperation>(bits(code, 2, 0))) {
        case LogicalOperation::imp: return set_byte(x, y, (old & ~place) | source, tag);
        case LogicalOperation::logical_and: return set_byte(x, y, old & (source | ~place), tag);
        case LogicalOperation::logical_or: return set_byte(x, y, old | source, tag);
        case LogicalOperation::logical_xor: return set_byte(x, y, old ^ source, tag);
        case LogicalOperation::logical_not: return set_byte(x, y, (old | place) ^ source, tag);
        }
    }

private:
    unsigned dot_bits() const { return 8 >> dot_shift_; }
    /// The leftmost dot is in the high bits.
    unsigned position(unsigned x) const { return (~x & ((1U << dot_shift_) - 1)) * dot_bits(); }
    unsigned column(unsigned x) const { return x >> dot_shift_ & (row_bytes_ - 1); }

    Vram& vram_;
    Observer* observer_;
    bool interleaved_;
    bool readable_;
    bool writable_;
    unsigned dot_shift_;
    unsigned row_bytes_;
};

}  // namespace spritescope::msx2
