#include "core/debug/snapshot.hpp"

#include <zstd.h>

#include <algorithm>
#include <cstring>
#include <stdexcept>

namespace spritescope {

class PackedBlock {
public:
    PackedBlock(ByteView packed, MemoryMeter meter) : bytes_(packed.begin(), packed.end()), meter_(std::move(meter)) {
        *meter_ += footprint();
    }
    PackedBlock(const PackedBlock&) = delete;
    PackedBlock& operator=(const PackedBlock&) = delete;
    ~PackedBlock() { *meter_ -= footprint(); }

    ByteView bytes() const { return bytes_; }

private:
    std::size_t footprint() const { return bytes_.size() + sizeof *this; }

    Bytes bytes_;
    MemoryMeter meter_;
};

namespace {

// Packing is paid for on every snapshot, so it takes one of zstd's fast levels.
constexpr int compression_level = -4;

std::size_t checked(std::size_t result) {
    if (ZSTD_isError(result) != 0) throw std::runtime_error(ZSTD_getErrorName(result));
    return result;
}

/// Valid until this thread packs again.
ByteView pack(std::span<const std::byte> bytes) {
    thread_local const std::unique_ptr<ZSTD_CCtx, decltype(&ZSTD_freeCCtx)> context(ZSTD_createCCtx(), ZSTD_freeCCtx);
    thread_local Bytes buffer;
    buffer.resize(std::max(buffer.size(), ZSTD_compressBound(bytes.size())));
    return {buffer.data(), checked(ZSTD_compressCCtx(context.get(), buffer.data(), buffer.size(), bytes.data(),
                                                     bytes.size(), compression_level))};
}

void unpack(ByteView packed, std::span<std::byte> bytes) {
    thread_local const std::unique_ptr<ZSTD_DCtx, decltype(&ZSTD_freeDCtx)> context(ZSTD_createDCtx(), ZSTD_freeDCtx);
    checked(ZSTD_decompressDCtx(context.get(), bytes.data(), bytes.size(), packed.data(), packed.size()));
}

bool all_zeros(std::span<const std::byte> bytes) {
    return bytes.empty() ||
           (bytes[0] == std::byte{} && std::memcmp(bytes.data(), bytes.data() + 1, bytes.size() - 1) == 0);
}

bool may_have_changed(const StateBlock& block) {
    return block.changed == nullptr || *block.changed;
}

}  // namespace

TrackedMachine::TrackedMachine(std::unique_ptr<Machine> machine, MemoryMeter meter)
    : machine_(std::move(machine)), meter_(std::move(meter)) {}

TrackedMachine TrackedMachine::clone() const {
    TrackedMachine copy(machine_->clone(), meter_);
    copy.baseline_ = baseline_;
    const std::vector<StateBlock> ours = machine_->state();
    const std::vector<StateBlock> theirs = copy->state();
    for (std::size_t i = 0; i < ours.size(); ++i) {
        if (theirs[i].changed != nullptr) *theirs[i].changed = may_have_changed(ours[i]);
    }
    return copy;
}

const Snapshot& TrackedMachine::take() {
    const std::vector<StateBlock> blocks = machine_->state();
    const bool first = baseline_.empty();
    baseline_.resize(blocks.size());
    for (std::size_t i = 0; i < blocks.size(); ++i) {
        if (!first && !may_have_changed(blocks[i])) continue;
        if (all_zeros(blocks[i].bytes)) {
            baseline_[i] = nullptr;
            continue;
        }
        const ByteView packed = pack(blocks[i].bytes);
        if (!baseline_[i] || !std::ranges::equal(packed, baseline_[i]->bytes())) {
            baseline_[i] = std::make_shared<PackedBlock>(packed, meter_);
        }
    }
    settle(blocks);
    return baseline_;
}

void TrackedMachine::restore(const Snapshot& snapshot) {
    const std::vector<StateBlock> blocks = machine_->state();
    for (std::size_t i = 0; i < blocks.size(); ++i) {
        if (!may_have_changed(blocks[i]) && baseline_[i] == snapshot[i]) continue;
        if (snapshot[i]) {
            unpack(snapshot[i]->bytes(), blocks[i].bytes);
        } else {
            std::ranges::fill(blocks[i].bytes, std::byte{});
        }
    }
    baseline_ = snapshot;
    settle(blocks);
}

void TrackedMachine::settle(const std::vector<StateBlock>& blocks) {
    for (const StateBlock& block : blocks) {
        if (block.changed != nullptr) *block.changed = false;
    }
    machine_->state_replaced();
}

}  // namespace spritescope
