// The V9938's registers with their bits decoded.
#pragma once

#include "core/video/field.hpp"
#include "machines/msx2/v9938/v9938.hpp"

namespace spritescope::msx2 {

std::vector<Register> list_registers(const V9938& vdp);

}  // namespace spritescope::msx2
