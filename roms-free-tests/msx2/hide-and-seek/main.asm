; Four sprites are drawn and none is seen: one is covered, one matches the wall, and two are off the screen.
        include "msx2.inc"

main:   TITLE "Drawn, but not seen"

        SPRITE 0, 32, 64, BLOCK, BLUE
        SPRITE 1, 32, 64, OWL, YELLOW
        TEXT 26, 112, GREY, "covered"

        BOX 104, 56, 48, 48, RED
        SPRITE 2, 112, 64, OWL, RED
        TEXT 96, 112, GREY, "same colour"

        SPRITE 3, 255, 64, ROCKET, WHITE
        TEXT 186, 76, GREY, "X = 255 ->"

        SPRITE 4, 112, 221, OWL, WHITE
        TEXT 100, 180, GREY, "Y = 220 v"

        SHOW MAG
        jp idle

        END_OF_ROM
