; Two sprites parked just below the picture still raise the flag; two that overlap past the right edge do not.
        include "msx2.inc"

main:   TITLE "Collisions outside the picture"

        SPRITE 0, 64, 212, BLOCK, WHITE         ; the chip examines one line more than it shows
        SPRITE 1, 72, 212, BLOCK, WHITE
        TEXT 40, 188, GREY, "v 0 and 1 collide on line 212"

        SPRITE 2, 248, 64, BLOCK, CYAN
        SPRITE 3, 255, 64, ROCKET, PINK         ; its first column is empty
        TEXT 40, 68, GREY, "2 and 3 overlap in the border ->"

        TEXT 40, 124, GREY, "S#0 = $     F + C + 31"
        SHOW 0
loop:   call next_frame
        HEX 82, 124
        jr loop

        END_OF_ROM
