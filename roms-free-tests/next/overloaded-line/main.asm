; Eighty sprites stand in a row, but the engine gives up the line at the 76th: the last five bars are missing.
        include "next.inc"

main    call stage
        show sprites, sprites_end
        jp idle

; Each takes a clock to look at and 16 to draw, however few of its pixels are opaque.
sprites rept 80, n
        anchor n * 4, 96, BAR, n / 10 * 16, TALL_4
        endm
sprites_end

        include "stage.inc"
