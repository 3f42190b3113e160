#include "frontend/gui/platform/speaker.hpp"

#include <SDL.h>

namespace spritescope::gui {
namespace {

class DeviceLock {
public:
    explicit DeviceLock(SDL_AudioDeviceID device) : device_(device) { SDL_LockAudioDevice(device_); }
    DeviceLock(const DeviceLock&) = delete;
    DeviceLock& operator=(const DeviceLock&) = delete;
    ~DeviceLock() { SDL_UnlockAudioDevice(device_); }

private:
    SDL_AudioDeviceID device_;
};

void feed_device(void* queue, Uint8* bytes, int length) {
    static_cast<SoundQueue*>(queue)->pull({reinterpret_cast<i16*>(bytes), length / sizeof(i16)});
}

}  // namespace

Speaker::Speaker() {
    if (SDL_InitSubSystem(SDL_INIT_AUDIO) != 0) return;
    SDL_AudioSpec wanted{};
    wanted.freq = SoundQueue::sample_rate;
    wanted.format = AUDIO_S16SYS;
    wanted.channels = 2;
    wanted.samples = 1024;
    wanted.callback = feed_device;
    wanted.userdata = &queue_;
    device_ = SDL_OpenAudioDevice(nullptr, 0, &wanted, nullptr, 0);
}

Speaker::~Speaker() {
    if (device_ != 0) SDL_CloseAudioDevice(device_);
}

void Speaker::play(std::span<const i16> samples, float volume) {
    if (device_ == 0) return;
    {
        const DeviceLock lock(device_);
        queue_.set_volume(volume);
        queue_.push(samples);
    }
    SDL_PauseAudioDevice(device_, 0);
}

void Speaker::hush() {
    if (device_ == 0) return;
    bool silent = false;
    {
        const DeviceLock lock(device_);
        queue_.clear();
        silent = queue_.silent();
    }
    if (silent) SDL_PauseAudioDevice(device_, 1);
}

double Speaker::speed() const {
    if (device_ == 0) return 1;
    const DeviceLock lock(device_);
    return queue_.speed();
}

}  // namespace spritescope::gui
