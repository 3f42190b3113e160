// Writes 16-bit stereo PCM to a WAV file as it comes, so that a long run needs no memory for it.
#pragma once

#include "core/formats/files.hpp"

namespace spritescope {

/// Failures throw InputError. A file that is there already stays whole until `finish`.
class WavWriter {
public:
    /// The format counts its bytes in 32 bits, which is about six hours of sound.
    static constexpr u32 most_data_bytes = 0xFFFF'FF00;

    WavWriter(const std::string& path, int sample_rate, u32 limit = most_data_bytes);

    /// Left and right in turn.
    void append(std::span<const i16> samples);
    void finish();

private:
    std::string path_;
    FileWriter file_;
    u32 sample_rate_;
    u32 limit_;
    u32 data_bytes_ = 0;
};

}  // namespace spritescope
