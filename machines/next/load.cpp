#include "core/base/error.hpp"
#include "core/formats/text.hpp"
#include "machines/next/esxdos/folder.hpp"
#include "machines/next/loaders/loader.hpp"
#include "machines/next/loaders/nex.hpp"
#include "machines/next/loaders/sna.hpp"
#include "machines/next/machine.hpp"
#include "machines/next/type.hpp"

namespace spritescope::next {

Match recognise(const Program& program) {
    if (has_nex_signature(program.bytes)) return Match::certain;
    if (has_sna_size(program.bytes)) return has_sna_header(program.bytes) ? Match::likely : Match::plausible;
    const std::string name = lower_case(program.name);
    return name.ends_with(".nex") || name.ends_with(".sna") || name.ends_with(".snx") ? Match::plausible : Match::no;
}

std::unique_ptr<Machine> create(const Program& program, const LoadOptions& options) {
    if (!options.mapper.empty()) throw InputError(program.path, "the Next has no mappers; leave out --mapper");
    const bool is_nex = has_nex_signature(program.bytes);
    if (!is_nex && !has_sna_size(program.bytes) && lower_case(program.name).ends_with(".nex")) {
        throw InputError(program.path, "it is not a NEX file, which would start with \"NextV1.\"");
    }

    auto board = std::make_unique<Board>(Rom::find(options.bios), std::make_shared<Folder>(program));
    if (options.tv == Tv::ntsc) {
        Loader(*board).set(reg::peripheral_1, field::sixty_hertz.with(board->read_register(reg::peripheral_1, 0), 1));
    }
    const std::string format = is_nex ? "NEX " + load_nex(program, *board) : load_sna(program, *board) + " snapshot";
    board->power_up();
    return std::make_unique<NextMachine>(std::move(board), "ZX Spectrum Next, " + format);
}

}  // namespace spritescope::next
