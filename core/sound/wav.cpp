#include "core/sound/wav.hpp"

#include "core/base/error.hpp"

namespace spritescope {
namespace {

constexpr u32 wav_channels = 2;
constexpr u32 wav_sample_bytes = 2;
constexpr u32 wav_block_bytes = wav_channels * wav_sample_bytes;

void put_number(Bytes& bytes, u32 value, u32 size) {
    for (u32 n = 0; n < size; ++n) bytes.push_back(static_cast<u8>(value >> 8 * n));
}

void put_text(Bytes& bytes, std::string_view text) {
    for (const char letter : text) bytes.push_back(letter);
}

Bytes wav_header(u32 sample_rate, u32 data_bytes) {
    constexpr u32 rest_of_header = 36;
    constexpr u32 format_chunk_bytes = 16;
    constexpr u32 pcm = 1;
    Bytes header;
    put_text(header, "RIFF");
    put_number(header, rest_of_header + data_bytes, 4);
    put_text(header, "WAVEfmt ");
    put_number(header, format_chunk_bytes, 4);
    put_number(header, pcm, 2);
    put_number(header, wav_channels, 2);
    put_number(header, sample_rate, 4);
    put_number(header, sample_rate * wav_block_bytes, 4);
    put_number(header, wav_block_bytes, 2);
    put_number(header, 8 * wav_sample_bytes, 2);
    put_text(header, "data");
    put_number(header, data_bytes, 4);
    return header;
}

}  // namespace

WavWriter::WavWriter(const std::string& path, int sample_rate, u32 limit)
    : path_(path), file_(path), sample_rate_(sample_rate), limit_(limit) {
    // A pipe's header cannot be corrected later. Given the greatest length, players read it to its end.
    file_.write(wav_header(sample_rate_, limit_));
}

void WavWriter::append(std::span<const i16> samples) {
    if (samples.size_bytes() > limit_ - data_bytes_) {
        const u32 minutes = limit_ / wav_block_bytes / sample_rate_ / 60;
        throw InputError(path_, "a WAV file holds only " + std::to_string(minutes) + " minutes; run fewer frames");
    }
    Bytes bytes;
    bytes.reserve(samples.size_bytes());
    for (const i16 sample : samples) put_number(bytes, static_cast<u16>(sample), wav_sample_bytes);
    file_.write(bytes);
    data_bytes_ += bytes.size();
}

void WavWriter::finish() {
    file_.rewrite(0, wav_header(sample_rate_, data_bytes_));
    file_.commit();
}

}  // namespace spritescope
