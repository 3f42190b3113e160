#include "frontend/gui/model/sound_queue.hpp"

#include <catch2/catch.hpp>
#include <random>

#include "frontend/gui/model/pacer.hpp"

namespace spritescope::gui {
namespace {

constexpr i16 loud = 20000;
constexpr std::size_t device_pairs = 1024;

std::vector<i16> steady_sound(std::size_t pairs) {
    std::vector<i16> samples(2 * pairs, loud);
    return samples;
}

/// A device that notes the largest step between two samples; of a steady sound, that is a click.
struct Listener {
    std::vector<i16> samples = std::vector<i16>(2 * device_pairs);
    int last = 0;
    int largest_step = 0;

    void pull(SoundQueue& queue, int times = 1) {
        for (; times > 0; --times) {
            queue.pull(samples);
            for (const i16 sample : samples)
                largest_step = std::max(largest_step, std::abs(sample - std::exchange(last, sample)));
        }
    }
};

}  // namespace

TEST_CASE("sound neither runs dry nor lags, though the device's clock is off and the window is irregular") {
    const double device_error = GENERATE(-0.005, 0.005);
    constexpr double frame_rate = 50;
    constexpr double seconds = 40;  // left alone, the queue would be 0.2 s out
    std::mt19937 random(1);
    std::uniform_real_distribution<double> drawing_time(0.001, 0.025);
    SoundQueue queue;
    Pacer pacer;
    Listener device;
    double next_pull = 0;
    double longest_lag = 0;
    int gaps = 0;
    for (double now = 0; now < seconds;) {
        const int frames = pacer.take_frames(now, frame_rate * queue.speed());
        queue.push(steady_sound(frames * SoundQueue::sample_rate / 50));
        longest_lag = std::max(longest_lag, queue.seconds_queued());
        now += std::max(drawing_time(random), pacer.time_to_next(now));
        while (next_pull < now) {
            device.pull(queue);
            if (next_pull > 1 && std::ranges::min(device.samples) != loud) ++gaps;
            next_pull += device_pairs / (SoundQueue::sample_rate * (1 + device_error));
        }
    }
    CHECK(gaps == 0);
    CHECK(longest_lag < 0.15);
}

TEST_CASE("starting, pausing, running dry and changing the volume make no click") {
    SoundQueue queue;
    Listener device;
    queue.push(steady_sound(6 * device_pairs));
    device.pull(queue);
    CHECK(device.last == loud);

    queue.set_volume(0.25F);
    device.pull(queue);
    CHECK(device.last == loud / 4);

    queue.set_volume(1);
    device.pull(queue);
    if (GENERATE(true, false)) queue.clear();
    device.pull(queue, 8);
    CHECK(device.last == 0);
    CHECK(queue.silent());
    CHECK(device.largest_step < loud / 100);
}

TEST_CASE("sound does not pile up behind a device that has stopped") {
    SoundQueue queue;
    for (int frame = 0; frame < 200; ++frame) queue.push(steady_sound(960));
    CHECK(queue.seconds_queued() < 1);
}

TEST_CASE("the pacer gives the machine's frame rate however often it is asked") {
    const double interval = GENERATE(1.0 / 144, 1.0 / 60, 1.0 / 13);
    Pacer pacer;
    int frames = pacer.take_frames(0, 59.92);
    for (int call = 1; call * interval < 100; ++call) frames += pacer.take_frames(call * interval, 59.92);
    frames += pacer.take_frames(100.001, 59.92);
    CHECK(frames == 5993);
    CHECK(pacer.take_frames(200, 59.92) <= 15);  // after a stall, a quarter of a second at most
}

}  // namespace spritescope::gui
