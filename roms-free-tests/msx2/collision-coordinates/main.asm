; S#3 to S#6 give the first dot where two sprites meet, as X + 12 and the screen line + 7.
        include "msx2.inc"

where   equ VARIABLES           ; S#3, S#4, S#5, S#6

main:   TITLE "Where two sprites meet"
        SPRITE 0, 96, 56, BLOCK, CYAN
        SPRITE 1, 116, 76, BLOCK, PINK
        TEXT 16, 128, GREY, "They meet at (116, 76) = ($74, $4C)."
        TEXT 16, 148, GREY, "S#0 = $     F + C + 31"
        TEXT 16, 160, GREY, "S#3 = $     X + 12"
        TEXT 16, 172, GREY, "S#5 = $     line + 7"
        SHOW MAG

loop:   call next_frame
        HEX 58, 148
        ld a,3
        call read_status
        ld (where),a
        HEX 58, 160
        ld a,4
        call read_status
        ld (where+1),a
        ld a,6
        call read_status
        ld (where+3),a
        ld a,5                  ; last, because reading it clears all four
        call read_status
        ld (where+2),a
        HEX 58, 172
        jr loop

        END_OF_ROM
