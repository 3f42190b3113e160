; Each marker should hold a ball, and all but the first are missing, each for another reason: ask why.
        include "next.inc"

UNUSED  equ 63

main    call stage
        nextreg LAYERS, SPRITES_ON
        show sprites, sprites_end
        nextreg SPRITE_NUMBER, 9
        nextreg SPRITE_BYTE + 3, VISIBLE | BALL
        jp idle

marker  macro x, y
        anchor x - 8, y - 8, MARKER, GREY, TWICE
        endm

sprites part 127, 64, BALL, ORANGE, 0                   ; 0: a relative, with no anchor before it
        anchor 64, 64, BALL, GREEN, 0                   ; 1: all is well
        db 192, 64, YELLOW, FIVE_BYTES | BALL, 0        ; 2: not visible
        part 64, 0, BALL, YELLOW, 0                     ; 3: and so its relative is not
        anchor 64, 128, UNUSED, CYAN, 0                 ; 4: its pattern was never uploaded
        anchor 128, 128, FLAT, BLUE, 0                  ; 5: the colour of what is behind it
        anchor 192, 128, BALL, PURPLE, 0                ; 6: under the next
        anchor 192, 128, BLOCK, GREY, 0
        anchor 288, 128, BALL, RED, 0                   ; 8: on the border
        anchor 64, 496, BALL, RED, TWICE                ; 9: made a four-byte sprite above, so Y loses its ninth bit
        marker 64, 64
        marker 128, 64
        marker 192, 64
        marker 256, 64
        marker 64, 128
        marker 128, 128
        marker 192, 128
        marker 288, 128
sprites_end

        include "stage.inc"
