// The MSX2's one channel of sound: the PSG, the key click and a cartridge's SCC.
#include "core/sound/ay.hpp"
#include "core/sound/circuit.hpp"
#include "machines/msx2/sound/ports.hpp"
#include "machines/msx2/sound/scc.hpp"
#include "machines/msx2/type.hpp"

namespace spritescope::msx2 {
namespace {

class MsxAudio final : public sound::Circuit {
public:
    void write(u16 port, u8 value) override {
        if (port >= sound_port::scc) {
            scc_.write(port - sound_port::scc, value);
        } else if (port == sound_port::key_click) {
            click_ = value != 0;
        } else if (port < sound_port::key_click) {
            psg_.write(port - sound_port::psg, value);
        }
    }

    int quiet_clocks() const override { return std::min(psg_.quiet_clocks(), scc_.quiet_clocks()); }

    void advance(int clocks) override {
        psg_.advance(clocks);
        scc_.advance(clocks);
    }

    sound::Stereo level() const override {
        const float psg = psg_.level(0) + psg_.level(1) + psg_.level(2);
        const float mixed = psg * psg_gain + static_cast<float>(scc_.level()) * scc_gain + (click_ ? click_gain : 0);
        return {mixed, mixed};
    }

private:
    static constexpr int clocks_per_cpu_cycle = 6;
    /// Models differ in their balance; PSG and SCC stand as in openMSX. All at their loudest together still fit.
    static constexpr float psg_gain = 0.16F;
    static constexpr float scc_gain = 0.066F / 120;
    static constexpr float click_gain = 0.1F;

    sound::Ay psg_{2 * clocks_per_cpu_cycle};
    Scc scc_{clocks_per_cpu_cycle};
    bool click_ = false;
};

}  // namespace

std::unique_ptr<Synthesizer> make_synthesizer(int sample_rate) {
    return sound::synthesize(std::make_unique<MsxAudio>(), sample_rate);
}

}  // namespace spritescope::msx2
