#include "core/sound/circuit.hpp"

#include <algorithm>

namespace spritescope::sound {
namespace {

class CircuitSynthesizer final : public Synthesizer {
public:
    CircuitSynthesizer(std::unique_ptr<Circuit> circuit, int sample_rate)
        : circuit_(std::move(circuit)), resampler_(sample_rate) {}

    void render(std::span<const SoundWrite> writes, const Raster& raster, std::vector<i16>& samples) override {
        const Clock length = raster.length();
        resampler_.begin_frame(raster.clock_rate, length);
        now_ = 0;
        waiting_.insert(waiting_.end(), writes.begin(), writes.end());
        auto next = waiting_.begin();
        for (; next != waiting_.end() && next->clock < length; ++next) play(*next);
        run_until(length);
        resampler_.end_frame(samples);

        // The last instruction of a frame may write after its end.
        waiting_.erase(waiting_.begin(), next);
        for (SoundWrite& write : waiting_) write.clock -= length;
    }

private:
    void play(const SoundWrite& write) {
        run_until(write.clock);
        circuit_->write(write.port, write.value);
        resampler_.set_level(now_, circuit_->level());
    }

    void run_until(Clock end) {
        while (now_ < end) {
            const int clocks = std::min(circuit_->quiet_clocks(), end - now_);
            circuit_->advance(clocks);
            now_ += clocks;
            resampler_.set_level(now_, circuit_->level());
        }
    }

    std::unique_ptr<Circuit> circuit_;
    Resampler resampler_;
    Clock now_ = 0;
    std::vector<SoundWrite> waiting_;
};

}  // namespace

std::unique_ptr<Synthesizer> synthesize(std::unique_ptr<Circuit> circuit, int sample_rate) {
    return std::make_unique<CircuitSynthesizer>(std::move(circuit), sample_rate);
}

}  // namespace spritescope::sound
