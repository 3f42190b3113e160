// Addresses in the words of the user's program.
#include <fmt/core.h>

#include "core/debug/explain.hpp"
#include "core/formats/text.hpp"

namespace spritescope {

std::string address_text(CpuAddress address) {
    if (address.bank >= firmware_bank) return fmt::format("${:04X}", address.address);
    return fmt::format("{}:${:04X}", address.bank, address.address);
}

CodePlace place_of(const Session& session, CpuAddress pc) {
    CodePlace place{pc, session.symbols().describe(pc), session.symbols().source_at(pc), address_text(pc)};
    std::string details = pc.bank == firmware_bank ? "firmware" : place.symbol;
    if (place.source) {
        details += fmt::format("{}{}:{}", details.empty() ? "" : ", ", place.source->file, place.source->line);
    }
    if (!details.empty()) place.text += fmt::format(" ({})", printable(details));
    return place;
}

Disassembly disassemble(const Session& session, u16 address) {
    const Machine& machine = session.machine();
    Disassembly instruction = machine.disassemble(address);
    const std::size_t start = instruction.text.rfind('$');
    if (!instruction.target || start == std::string::npos) return instruction;
    const std::string name = session.symbols().name_at({*instruction.target, machine.bank_at(*instruction.target)});
    if (!name.empty()) {
        const std::size_t end = instruction.text.find_first_not_of("0123456789ABCDEF", start + 1);
        instruction.text.replace(start, end == std::string::npos ? end : end - start, printable(name));
    }
    return instruction;
}

}  // namespace spritescope
