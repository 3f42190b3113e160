// From the four layers to one colour: the orders, the stencil and the blends.
#pragma once

#include "machines/next/layers/line.hpp"

namespace spritescope::next {

/// Top first, as in bits 4-2 of register $15. U is the ULA and the tilemap together.
enum class LayerOrder { slu, lsu, sul, lus, usl, uls, add, add_less_5 };

/// A line of each layer. Null stands for one with nothing on it.
struct LayerLines {
    const Line* ula = nullptr;  ///< drawn even while register $68 hides it, since it may still be blended
    const Line* tilemap = nullptr;
    const Line* layer2 = nullptr;
    const Line* sprites = nullptr;
};

inline bool blends(const RegisterFile& registers) {
    return static_cast<LayerOrder>(registers[field::layer_order]) >= LayerOrder::add;
}

inline bool stencils(const RegisterFile& registers) {
    return registers.has(field::stencil) && registers.has(field::tilemap_enabled) &&
           !registers.has(field::ula_disabled);
}

/// Each pixel of the result still names the layer that won. Up to seven columns either side of the span change too.
void mix(const RegisterFile& registers, LayerLines layers, Span span, Line& result);

}  // namespace spritescope::next
