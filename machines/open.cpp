#include "machines/open.hpp"

#include "machines/catalog.hpp"

namespace spritescope {
namespace {

Symbols symbols_for(const Session& session, const std::vector<std::string>& files) {
    const Program& program = session.program();
    const AddressLayout layout{session.machine().info().address_mask, session.machine().info().bank_size};
    if (!files.empty()) return Symbols::load(files, layout);
    if (!program.built_in_symbols.empty()) return Symbols::parse(program.built_in_symbols, program.path, layout);
    const std::vector<std::string> found = find_symbol_files(program);
    return found.empty() ? Symbols{} : Symbols::load(found, layout);
}

}  // namespace

Session open_session(const std::string& path, const LoadOptions& options, const std::vector<std::string>& symbol_files,
                     Rewind rewind) {
    const std::optional<Recording> recording = is_recording(path) ? std::optional(read_recording(path)) : std::nullopt;
    const LoadOptions& chosen = recording ? recording->options : options;
    Program program = read_program(recording ? recording->program : path, chosen);
    const MachineType& type = choose_machine(program, chosen);
    Session session(type, std::move(program), chosen, rewind);
    session.set_symbols(symbols_for(session, symbol_files));
    if (recording) session.play(*recording, path);
    return session;
}

}  // namespace spritescope
