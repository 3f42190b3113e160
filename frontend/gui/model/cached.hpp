// Keeps a costly answer until what it depends on changes.
#pragma once

#include <optional>

#include "core/base/bytes.hpp"

namespace spritescope::gui {

struct Stamp {
    u64 commands = 0;
    u64 time = 0;
    friend bool operator==(const Stamp&, const Stamp&) = default;
};

template <class Value>
class Cached {
public:
    bool holds(Stamp stamp) const { return value_ && stamp == stamp_; }

    template <class Make>
    const Value& get(Stamp stamp, Make&& make) {
        if (!value_ || stamp != stamp_) value_ = make();
        stamp_ = stamp;
        return *value_;
    }

private:
    std::optional<Value> value_;
    Stamp stamp_;
};

}  // namespace spritescope::gui
