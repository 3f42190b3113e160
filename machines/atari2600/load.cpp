// Recognises a cartridge image, and chooses its scheme from the options, its name and its content.
#include <fmt/core.h>

#include "core/base/error.hpp"
#include "core/formats/text.hpp"
#include "machines/atari2600/cartridge/cartridge.hpp"
#include "machines/atari2600/cartridge/detect.hpp"
#include "machines/atari2600/cartridge/image.hpp"
#include "machines/atari2600/console.hpp"
#include "machines/atari2600/type.hpp"

namespace spritescope::atari2600 {
namespace {

constexpr std::size_t largest_image = 512 * kilobyte + 4;

std::string extension_of(const Program& program) {
    const std::size_t dot = program.name.rfind('.');
    return dot == std::string::npos ? "" : lower_case(program.name.substr(dot + 1));
}

bool names_scheme(std::string_view word) {
    return find_scheme(word) != nullptr || !find_unemulated_scheme(word).empty();
}

std::string scheme_names() {
    std::vector<std::string> names;
    for (const Scheme& scheme : schemes()) names.emplace_back(scheme.name);
    return join(names);
}

std::string sizes_of(const Scheme& scheme) {
    if (scheme.smallest == scheme.largest) return fmt::format("{} bytes", scheme.largest);
    return fmt::format("whole banks, {} to {} bytes", scheme.smallest, scheme.largest);
}

/// `--mapper`, else an extension such as ".F8", else the content.
const Scheme& choose_scheme(const Program& program, const LoadOptions& options, ByteView image,
                            std::vector<std::string>& notes) {
    const std::string extension = extension_of(program);
    Detection choice{options.mapper};
    if (choice.name.empty()) choice = names_scheme(extension) ? Detection{extension} : detect_scheme(image);
    if (choice.name.empty()) {
        throw InputError(program.path,
                         fmt::format("no Atari 2600 cartridge has {} bytes; the file may be cut off, or its "
                                     "source may not fill whole banks",
                                     image.size()));
    }
    const Scheme* scheme = find_scheme(choice.name);
    const std::string doubt = choice.guessed_from.empty()
                                  ? ""
                                  : fmt::format(" (guessed from {}; --mapper overrides that)", choice.guessed_from);
    if (scheme == nullptr) {
        const std::string_view known = find_unemulated_scheme(choice.name);
        throw InputError(program.path, known.empty()
                                           ? fmt::format("the Atari 2600 has no mapper {}; choose from {}",
                                                         quote(choice.name), scheme_names())
                                           : fmt::format("the {} cartridge scheme is not emulated{}", known, doubt));
    }
    if (!scheme->fits(image.size())) {
        throw InputError(program.path, fmt::format("it has {} bytes, but a cartridge of scheme {} has {}", image.size(),
                                                   scheme->name, sizes_of(*scheme)));
    }
    if (!doubt.empty()) notes.push_back(fmt::format("running as a cartridge of scheme {}{}", scheme->name, doubt));
    return *scheme;
}

}  // namespace

Match recognise(const Program& program) {
    const std::string extension = extension_of(program);
    const bool by_name = extension == "a26" || names_scheme(extension);
    if (program.bytes.size() > largest_image) return by_name ? Match::plausible : Match::no;
    const Image image = unwrap_image(program.bytes);
    const bool has_size = !detect_scheme(image.bytes).name.empty();
    const bool starts = has_size && has_reset_vector(image.bytes);
    const bool has_kernel = has_kernel_code(image.bytes);
    if (starts && has_kernel) return Match::likely;
    return by_name || starts || has_kernel ? Match::plausible : Match::no;
}

std::unique_ptr<Machine> create(const Program& program, const LoadOptions& options) {
    if (program.bytes.size() > largest_image) {
        throw InputError(program.path, fmt::format("{} bytes is more than an Atari 2600 cartridge holds (512 KB)",
                                                   program.bytes.size()));
    }
    Image image = unwrap_image(program.bytes);
    std::vector<std::string> notes;
    if (!image.note.empty()) notes.push_back(image.note);
    const Scheme& scheme = choose_scheme(program, options, image.bytes, notes);
    // Half of a 4 KB image has the size of a cartridge too, but not its vector.
    const bool may_be_a_part = image.bytes.size() < 4 * kilobyte && !has_reset_vector(image.bytes);
    if (options.mapper.empty() && (may_be_a_part || ends_in_filler(image.bytes))) {
        throw InputError(program.path, "there is no reset vector at $FFFC; the file may be cut off");
    }
    if (!has_reset_vector(image.bytes)) {
        notes.emplace_back("the reset vector at $FFFC does not point into the cartridge; the file may be cut off");
    }
    if (!options.bios.empty()) notes.emplace_back("--bios is ignored: the Atari 2600 has no firmware");

    // PAL60 has PAL's colours in NTSC's frame, which only the name can tell.
    std::optional<Tv> tv = options.tv;
    if (!tv && lower_case(program.name).find("pal60") != std::string::npos) tv = Tv::pal;
    return make_console(Cartridge(scheme, std::move(image.bytes)), tv, std::move(notes));
}

}  // namespace spritescope::atari2600
