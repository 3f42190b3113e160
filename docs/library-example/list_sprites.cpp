// Runs a program for a second after its start-up, and says what became of each sprite.
#include <iostream>

#include "core/base/error.hpp"
#include "machines/open.hpp"

int main(int count, char** words) {
    if (count != 2) {
        std::cerr << "usage: list_sprites PROGRAM\n";
        return 2;
    }
    try {
        spritescope::Session session = spritescope::open_session(words[1]);
        session.seek({session.machine().info().boot_frames + 60, spritescope::end_of_frame});

        const spritescope::Analysis& analysis = session.analysis();
        for (int i = 0; i < std::ssize(analysis.sprites); ++i) {
            std::cout << describe_sprite(analysis, i) << '\n';
            for (const auto& finding : analysis.sprites[i].findings) std::cout << "  " << finding.sentence << '\n';
        }
        for (const auto& collision : analysis.collisions) std::cout << collision.sentence << '\n';
    } catch (const spritescope::InputError& error) {
        std::cerr << error.what() << '\n';
        return 2;
    }
}
