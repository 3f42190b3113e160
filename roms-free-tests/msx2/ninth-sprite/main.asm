; Nine owls perch on the same lines and the V9938 draws eight: S#0 has 5S set and names sprite 8.
        include "msx2.inc"

main:   TITLE "Eight sprites to a line"
        BOX 8, 96, 200, 2, 6

        SPRITE 0, 16, 80, OWL, RED
        SPRITE 1, 36, 80, OWL, PINK
        SPRITE 2, 56, 80, OWL, YELLOW
        SPRITE 3, 76, 80, OWL, GREEN
        SPRITE 4, 96, 80, OWL, CYAN
        SPRITE 5, 116, 80, OWL, 5
        SPRITE 6, 136, 80, OWL, 13
        SPRITE 7, 156, 80, OWL, GREY
        SPRITE 8, 176, 80, OWL, WHITE
        SPRITE 9, 216, 88, OWL, WHITE           ; half a sprite lower, so it loses only its head

        TEXT 176, 104, YELLOW, "^8"
        TEXT 216, 112, YELLOW, "^9"
        TEXT 16, 150, GREY, "S#0 = $     F + 5S + sprite 8"
        SHOW 0
loop:   call next_frame
        HEX 58, 150
        jr loop

        END_OF_ROM
