; R#5 is $EC where it should be $EF, so sprites 8 to 10 take the colours of sprites 0 to 2 and one vanishes.
        include "msx2.inc"

main:   TITLE "R#5 is a mask, not an address"
        SET_REG 5, 0ECh

        SPRITE 0, 64, 48, OWL, RED
        SPRITE 1, 112, 48, OWL, YELLOW          ; sprite 2 is not used, and its colours are 0
        TEXT 16, 60, GREY, "0-1"

        SPRITE 8, 64, 104, OWL, CYAN
        SPRITE 9, 112, 104, OWL, CYAN
        SPRITE 10, 160, 104, OWL, CYAN
        TEXT 16, 116, GREY, "8-10"

        TEXT 16, 164, GREY, "The lower three were all given cyan."
        SHOW MAG
        jp idle

        END_OF_ROM
