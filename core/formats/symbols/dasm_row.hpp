// One row of a dasm listing:       16  1002           85 1b       .loop      sta GRP0
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/base/bytes.hpp"

namespace spritescope::symbols {

struct DasmRow {
    int number = 0;              ///< 0 for a macro call or an include
    std::optional<i64> origin;   ///< the ORG address, not the RORG one
    bool uninitialised = false;  ///< in a SEG.U
    bool skipped = false;        ///< in the false branch of an IF
    int byte_count = 0;          ///< four at most
    bool more_bytes = false;
    i64 value = 0;  ///< the bytes as one number, which is how an equate shows its value
    std::string_view source;
    std::string_view label;
    std::string operation;  ///< in lower case, without a leading dot
    std::string_view operand;
};

std::optional<DasmRow> parse_dasm_row(std::string_view line);

}  // namespace spritescope::symbols
