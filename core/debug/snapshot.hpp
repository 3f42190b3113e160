// Compressed copies of a machine's state, which share the blocks that did not change between them.
#pragma once

#include "core/machine/machine.hpp"

namespace spritescope {

class PackedBlock;

/// One entry for each state block; null for a block of zeros.
using Snapshot = std::vector<std::shared_ptr<const PackedBlock>>;

/// The bytes held by all blocks that were packed against it and still live.
using MemoryMeter = std::shared_ptr<std::size_t>;

/// A machine, and the snapshot that it equalled when its `changed` flags were last cleared.
class TrackedMachine {
public:
    TrackedMachine(std::unique_ptr<Machine> machine, MemoryMeter meter);

    Machine& operator*() const { return *machine_; }
    Machine* operator->() const { return machine_.get(); }

    TrackedMachine clone() const;
    /// Between frames.
    const Snapshot& take();
    void restore(const Snapshot& snapshot);

private:
    void settle(const std::vector<StateBlock>& blocks);

    std::unique_ptr<Machine> machine_;
    MemoryMeter meter_;
    Snapshot baseline_;
};

}  // namespace spritescope
