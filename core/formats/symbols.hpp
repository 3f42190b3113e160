// The labels and source lines of the user's program.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "core/machine/program.hpp"
#include "core/video/write.hpp"

namespace spritescope {

struct SourceLine {
    std::string file;
    int line = 0;
    std::string text;  ///< empty if neither the symbol file nor a source file beside it has it
};

/// What the readers need to know of the machine; see MachineInfo.
struct AddressLayout {
    u16 address_mask = 0xFFFF;
    u32 bank_size = 0;
};

/// Cheap to copy. A symbol without a bank matches any bank but the firmware's.
class Symbols {
public:
    Symbols() = default;

    /// Reads and merges symbol files of any known format. Throws InputError for one that holds no symbols.
    static Symbols load(const std::vector<std::string>& paths, AddressLayout layout);

    /// The same for one file that is already in memory.
    static Symbols parse(ByteView bytes, const std::string& name, AddressLayout layout);

    std::size_t size() const;
    const std::vector<std::string>& files() const;

    /// "label" or "label+3" for a place in the code; empty if no label is near.
    std::string describe(CpuAddress address) const;
    /// The name for exactly this address; empty if it has none.
    std::string name_at(CpuAddress address) const;
    std::optional<SourceLine> source_at(CpuAddress address) const;
    std::optional<CpuAddress> find(std::string_view name) const;

    struct Index;

private:
    std::shared_ptr<const Index> index_;
};

/// Whether `text`, which may be a file's start alone, is in a format that `Symbols` reads.
bool is_symbol_text(std::string_view text);

/// The symbol files that lie beside a program under its name, recognised by content.
std::vector<std::string> find_symbol_files(const Program& program);

}  // namespace spritescope
