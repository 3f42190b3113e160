; Wide sprites step over the cut-off window and run into the end of the line: the red block keeps 25 of its 128 pixels.
        include "next.inc"

main    call stage
        show sprites, sprites_end
        jp idle

Y       equ 112
UNUSED  equ 63

; The first 16 take 8 x 129 + 7 x 17 + 1 = 1152 clocks, so the next turns come at 1152 and 1281: either side of the
; window for a sprite of 128 pixels.
sprites rept 8, n
        anchor n * 26, Y, UNUSED, 0, WIDE_8 | TALL_2    ; blank, but they cost as much as any
        endm
        rept 7, n
        anchor 8 + n * 4, Y, BAR, n * 16, TALL_2
        endm
        db 0, 0, 0, FIVE_BYTES, 0                       ; invisible
        rept 5, n
        anchor 40 + n * 28, Y, BAR, YELLOW + n * 16, WIDE_8 | TALL_2
        endm
        anchor 184, Y, BLOCK, RED, WIDE_8 | TALL_2      ; sprite 21, whose turn comes at clock 1797
        anchor 8, Y, BALL, GREY, TWICE                  ; dropped, so it does not collide with the bars
sprites_end

        include "stage.inc"
