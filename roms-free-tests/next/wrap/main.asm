; Coordinates wrap at 512: the block at [511,510] shows in the top left corner, less one column and two rows.
        include "next.inc"

main    call stage
        show sprites, sprites_end

loop    call next_frame
        ld hl,(frames)          ; the ball goes right through all 512 positions, and is out of sight for 177
        nextreg SPRITE_NUMBER, 4
        ld a,l
        nextreg_a SPRITE_BYTE
        ld a,h
        and 1
        or YELLOW
        nextreg_a SPRITE_BYTE + 2
        jr loop

sprites anchor 511, 510, BLOCK, RED, 0
        anchor 310, 250, BLOCK, GREEN, 0        ; only 10 x 6 pixels are inside
        anchor 400, 60, BALL, CYAN, 0           ; nothing wraps at 256 or 320
        anchor 60, 400, BALL, PURPLE, 0
        anchor 0, 120, BALL, YELLOW, 0
        anchor 496, 200, BALL, BLUE, TWICE      ; half of it comes round
sprites_end

        include "stage.inc"
