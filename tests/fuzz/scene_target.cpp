// Scenes, from their text to each machine's program.
#include "core/base/error.hpp"
#include "core/formats/text.hpp"
#include "core/scene/build.hpp"
#include "core/scene/scene_file.hpp"
#include "machines/catalog.hpp"
#include "tests/fuzz/targets.hpp"

namespace spritescope::fuzz {
namespace {

/// Any .png is a small picture, and any .spr or .nxp is 512 bytes.
Bytes made_up_art(const std::string& path) {
    constexpr int width = 24;
    constexpr int height = 20;
    Bytes bytes(512);
    for (std::size_t i = 0; i < bytes.size(); ++i) bytes[i] = static_cast<u8>(i * i / 7);
    if (path.ends_with(".spr") || path.ends_with(".nxp")) return bytes;
    if (!path.ends_with(".png")) throw InputError(path, "no such file");
    Image image{width, height, {}};
    for (int i = 0; i < width * height; ++i)
        image.pixels.push_back({bytes[i], bytes[i / 8], 0, static_cast<u8>(i % 5 == 0 ? 0 : 255)});
    return encode_png(image);
}

}  // namespace

void fuzz_scene(ByteView input) {
    const scene::Scene scene = scene::parse_scene(decode_text(input), nowhere, made_up_art);
    const std::string saved = scene_text(scene, nowhere);
    try {
        expect(scene_text(scene::parse_scene(saved, nowhere, made_up_art), nowhere) == saved,
               "a saved scene comes back");
    } catch (const InputError&) {
        expect(false, "a saved scene can be read");
    }
    machine_types()[input.size() % machine_types().size()]->compile_scene(scene);
}

}  // namespace spritescope::fuzz
