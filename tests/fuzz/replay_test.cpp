// Runs the seeds, and the inputs with which the fuzzer once found faults.
#include <catch2/catch.hpp>

#include "core/formats/files.hpp"
#include "tests/fuzz/targets.hpp"
#include "tests/support/paths.hpp"

namespace spritescope::fuzz {

TEST_CASE("each kept input is accepted or refused, as its name says") {
    for (const Target& target : targets()) {
        const std::string folder = test::source_path("tests/fuzz/inputs/" + std::string(target.name) + "/");
        CAPTURE(folder);
        CHECK_FALSE(list_folder(folder).empty());
        for (const std::string& name : list_folder(folder)) {
            CAPTURE(name);
            CHECK(accepts(target, read_file(folder + name)) == !name.starts_with("refused-"));
        }
    }
}

}  // namespace spritescope::fuzz
