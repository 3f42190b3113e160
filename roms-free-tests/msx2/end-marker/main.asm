; A rocket sinks until its Y is 216, the end marker, and takes every higher-numbered sprite with it.
        include "msx2.inc"

height  equ VARIABLES           ; sprite 1's Y

main:   TITLE "Y = 216 ends the list"
        SPRITE 0, 40, 64, OWL, GREEN
        SPRITE 1, 88, 181, ROCKET, WHITE
        SPRITE 2, 136, 64, OWL, YELLOW
        SPRITE 3, 184, 64, OWL, PINK
        TEXT 52, 104, GREY, "0       1       2       3"
        TEXT 16, 132, GREY, "When 1 reaches 216, 2 and 3 go too."
        SHOW MAG

again:  ld a,180
sink:   ld (height),a
        call next_frame
        ld hl,SPRITE_TABLE+4
        call write_at
        ld a,(height)
write_y:
        out (VDP_DATA),a
        inc a
        cp END_MARKER+1
        jr nz,sink

        ld b,200
linger: call next_frame
        djnz linger
        jr again

        END_OF_ROM
