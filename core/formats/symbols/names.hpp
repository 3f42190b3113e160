// Turns the symbols of several files into one list in order of name, and looks names up in it.
#pragma once

#include "core/formats/symbols/table.hpp"

namespace spritescope::symbols {

/// How far past a label an address still belongs to it.
inline constexpr int label_reach = 2048;

/// Joins what the files say of one symbol, tells constants by their spelling where no file does, and names each local
/// label after the label before it ("Kernel.loop").
std::vector<Symbol> settle_names(Table& table);

/// Takes the exact name if it is there; or else any letter case; or else a C name, which has "_" before it.
const Symbol* find_name(std::span<const Symbol> settled, std::string_view name);

/// Whether `a` is the better name for a place that both have.
bool is_better_name(const Symbol& a, const Symbol& b);

}  // namespace spritescope::symbols
