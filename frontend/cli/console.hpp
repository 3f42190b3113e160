// Standard output and standard error. Whatever passes through here is made safe for a terminal.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace spritescope::cli {

/// One line on standard output.
void say(std::string_view line = {});
/// Text that is already safe, as it stands.
void print_verbatim(std::string_view text);
/// Rows in aligned columns.
void say_table(const std::vector<std::vector<std::string>>& rows, std::string_view indent = "  ");
/// Throws InputError if standard output could not be written.
void flush_output();

/// "spritescope: ..." on standard error.
void complain(std::string_view line);
void warn(std::string_view file, std::string_view warning);

}  // namespace spritescope::cli
