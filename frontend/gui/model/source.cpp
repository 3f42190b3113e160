#include "frontend/gui/model/source.hpp"

#include <algorithm>

#include "core/base/error.hpp"
#include "core/formats/text.hpp"
#include "machines/open.hpp"

namespace spritescope::gui {

Session Source::open() const {
    Session session = open_session(path, options, symbol_files);
    if (!input_file.empty()) {
        session.set_inputs(parse_input_script(read_text(input_file), session.machine().info().controls, input_file));
    }
    return session;
}

Session Source::reopen(const Session& old, bool rebuilt) const {
    if (path.empty()) return {old.type(), old.program(), old.options()};
    Session session = open();
    if (&session.type() != &old.type()) {
        throw InputError(path, "it no longer looks like a program for the " + std::string(old.type().title));
    }
    // Half of a cartridge can pass for a smaller one.
    const Bytes& now = session.program().bytes;
    const Bytes& before = old.program().bytes;
    if (rebuilt && now.size() < before.size() && std::equal(now.begin(), now.end(), before.begin())) {
        throw InputError(path, "it is only the first part of what it was");
    }
    return session;
}

std::vector<std::string> Source::files(const Session& session) const {
    std::vector<std::string> all = session.symbols().files();
    all.insert(all.end(), {path, input_file});
    return all;
}

}  // namespace spritescope::gui
