#pragma once

#include <type_traits>

#include "core/machine/machine.hpp"

namespace spritescope::next {

/// `part` as a block of the machine's state. It may have no padding, so that equal states have equal bytes.
template <class T>
    requires std::has_unique_object_representations_v<T>
StateBlock block_of(T& part, bool* changed = nullptr) {
    return {std::as_writable_bytes(std::span(&part, 1)), changed};
}

}  // namespace spritescope::next
