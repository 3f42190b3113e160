; Two flowers of composite relatives: the petals follow their anchor and add its hue, but keep their own size.
        include "next.inc"

main    call stage
        show sprites, sprites_end

loop    call next_frame
        ld a,(frames)           ; the second flower rises and sinks through its anchor's Y alone
        rrca
        and 63
        cp 32
        jr c,sway
        xor 63
sway    add a,88
        nextreg SPRITE_NUMBER, 10
        nextreg_a SPRITE_BYTE + 1
        jr loop

NEXT_HUE equ $10 | ADD_PALETTE

flower  macro x, y, hue
        anchor x, y, BALL, hue, TWICE
        part 8, -18, BALL, NEXT_HUE, 0
        part 34, 8, BALL, NEXT_HUE, 0
        part -18, 8, BALL, NEXT_HUE, 0
        part 29, -13, BALL, NEXT_HUE, 0
        part -13, -13, BALL, NEXT_HUE, 0
        part 29, 29, BALL, NEXT_HUE, 0
        part -13, 29, BALL, NEXT_HUE, 0
        part 15, 32, BAR, GREEN, TALL_4
        part 18, 64, WING, GREEN | MIRROR_Y, 0
        endm

sprites flower 88, 96, ORANGE
        flower 200, 88, BLUE
sprites_end

        include "stage.inc"
