; EC draws a sprite, or single rows of it, 32 dots to the left: the way to slide in at the edge, or to vanish.
        include "msx2.inc"

main:   TITLE "EC: 32 dots to the left"

        SPRITE 0, 48, 36, ROCKET, WHITE
        TEXT 96, 48, GREY, "X = 48"

        SPRITE 1, 16, 76, ROCKET, EC+CYAN
        TEXT 96, 88, GREY, "X = 16 with EC: half in"

        SPRITE 2, 0, 116, ROCKET, EC+YELLOW
        TEXT 96, 128, GREY, "X = 0 with EC: gone"

        SPRITE 3, 48, 156, ROCKET, PINK
        ROWS 3, 8, 8, EC+PINK
        TEXT 96, 168, GREY, "EC on the lower rows"

        SHOW MAG
        jp idle

        END_OF_ROM
