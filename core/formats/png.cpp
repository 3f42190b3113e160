#include "core/formats/png.hpp"

#include <fmt/core.h>
#include <png.h>

#include <cstring>
#include <stdexcept>

#include "core/base/error.hpp"

namespace spritescope {
namespace {

/// libpng's simplified reader would apply gamma. The full one reports errors by `longjmp`, so the functions that call
/// `setjmp` hold nothing that needs a destructor.
class PngReader {
public:
    explicit PngReader(ByteView bytes)
        : rest_(bytes),
          png_(png_create_read_struct(PNG_LIBPNG_VER_STRING, this, on_error, [](png_structp, const char*) {})),
          info_(png_create_info_struct(png_)) {
        if (info_ == nullptr) throw std::bad_alloc();
        png_set_read_fn(png_, this, on_read);
    }
    PngReader(const PngReader&) = delete;
    PngReader& operator=(const PngReader&) = delete;
    ~PngReader() { png_destroy_read_struct(&png_, &info_, nullptr); }

    bool read_size(Image& image) {
        if (setjmp(png_jmpbuf(png_)) != 0) return false;
        // Text and profile chunks are compressed too, and could unpack to any size.
        png_set_keep_unknown_chunks(png_, PNG_HANDLE_CHUNK_NEVER, nullptr, -1);
        png_read_info(png_, info_);
        image.width = static_cast<int>(png_get_image_width(png_, info_));
        image.height = static_cast<int>(png_get_image_height(png_, info_));
        return true;
    }

    bool read_pixels(Image& image) {
        if (setjmp(png_jmpbuf(png_)) != 0) return false;
        png_set_expand(png_);
        png_set_scale_16(png_);
        png_set_gray_to_rgb(png_);
        png_set_add_alpha(png_, 0xFF, PNG_FILLER_AFTER);
        const int passes = png_set_interlace_handling(png_);
        png_read_update_info(png_, info_);
        for (int row = 0; row < passes * image.height; ++row) {
            png_read_row(png_, reinterpret_cast<u8*>(&image.at(0, row % image.height)), nullptr);
        }
        return true;
    }

    const std::string& error() const { return error_; }

private:
    static void on_error(png_structp png, const char* message) {
        static_cast<PngReader*>(png_get_error_ptr(png))->error_ = message;
        png_longjmp(png, 1);
    }

    static void on_read(png_structp png, u8* out, std::size_t count) {
        ByteView& rest = static_cast<PngReader*>(png_get_io_ptr(png))->rest_;
        if (count > rest.size()) png_error(png, "it is cut off");
        std::memcpy(out, rest.data(), count);
        rest = rest.subspan(count);
    }

    ByteView rest_;
    std::string error_;
    png_structp png_;
    png_infop info_;
};

}  // namespace

Image decode_png(ByteView bytes, const std::string& name) {
    constexpr std::size_t signature_size = 8;
    if (bytes.size() < signature_size || png_sig_cmp(bytes.data(), 0, signature_size) != 0) {
        throw InputError(name, bytes.empty() ? "is empty" : "is not a PNG picture");
    }
    PngReader reader(bytes);
    Image image;
    if (reader.read_size(image)) {
        if (image.width > max_image_side || image.height > max_image_side) {
            throw InputError(name, fmt::format("too large: {} x {} pixels, and the limit is {} a side", image.width,
                                               image.height, max_image_side));
        }
        image.pixels.resize(image.width * image.height);
        if (reader.read_pixels(image)) return image;
    }
    throw InputError(name, "damaged PNG picture: " + reader.error());
}

Bytes encode_png(const Image& image) {
    png_image header{};
    header.version = PNG_IMAGE_VERSION;
    header.width = image.width;
    header.height = image.height;
    header.format = PNG_FORMAT_RGBA;
    Bytes bytes(PNG_IMAGE_PNG_SIZE_MAX(header));
    png_alloc_size_t size = bytes.size();
    if (png_image_write_to_memory(&header, bytes.data(), &size, 0, image.pixels.data(), 0, nullptr) == 0) {
        throw std::runtime_error(fmt::format("cannot encode a PNG picture: {}", header.message));
    }
    bytes.resize(size);
    return bytes;
}

}  // namespace spritescope
