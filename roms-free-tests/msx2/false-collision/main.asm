; The flag rises though the rocket seems to touch nothing: with TP set, a sprite of colour 0 is solid.
        include "msx2.inc"

main:   TITLE "A collision with nothing"
        SET_REG 8, VR+TP
        SPRITE 0, 112, 72, ROCKET, WHITE
        SPRITE 1, 128, 80, BLOCK, 0             ; an old shot, "hidden" by its colour
        TEXT 16, 136, GREY, "TP makes colour 0 a colour: black."
        TEXT 16, 156, GREY, "S#0 = $     F + C + 31"
        SHOW MAG
loop:   call next_frame
        HEX 58, 156
        jr loop

        END_OF_ROM
