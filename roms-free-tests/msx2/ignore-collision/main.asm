; Rows with IC overlap without raising the flag, so only the rocket whose body is hit collides.
        include "msx2.inc"

main:   TITLE "IC: rows that do not collide"

        SPRITE 0, 48, 64, ROCKET, WHITE
        ROWS 0, 13, 3, IC+YELLOW                ; the flame
        SPRITE 1, 48, 92, BLOCK, BLUE
        TEXT 22, 136, GREY, "the flame: no"

        SPRITE 2, 168, 64, ROCKET, WHITE
        ROWS 2, 13, 3, IC+YELLOW
        SPRITE 3, 168, 86, BLOCK, RED
        TEXT 146, 136, GREY, "the body: yes"

        SHOW MAG
        jp idle

        END_OF_ROM
