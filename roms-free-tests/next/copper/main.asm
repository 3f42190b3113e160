; The copper shows one sprite four times, moves it away half drawn the last time, and switches sprites off for a band.
        include "next.inc"

main    call stage
        show sprites, sprites_end
        ld hl,list
        ld b,list_end - list
upload  ld a,(hl)
        inc hl
        nextreg_a COPPER_DATA
        djnz upload
        nextreg SPRITE_NUMBER, 0
        nextreg COPPER_ADDRESS, 0
start_copper
        nextreg COPPER_CONTROL, $C0     ; from the top in every frame
        jp idle

; Waits for the blanking after sprite line y. What the display uses then changes from line y + 1, and what the
; sprite engine uses from line y + 2, as it works a line ahead.
after   macro y
        db $80 | 40 << 1, y - 32
        endm

place   macro x, y, hue
        db SPRITE_BYTE, x, SPRITE_BYTE + 1, y, SPRITE_BYTE + 2, hue
        endm

list    place 56, 40, RED
        after 74
        place 88, 80, YELLOW
        after 114
        place 120, 120, GREEN
        after 131
        db LAYERS, OVER_BORDER
        after 139
        db LAYERS, SPRITES_ON | OVER_BORDER
        after 154
        place 152, 160, CYAN
        after 174
        place 56, 40, RED
        db $FF, $FF                     ; a line that never comes
list_end

sprites anchor 56, 40, BALL, RED, TWICE
        anchor 232, 104, BLOCK, PURPLE, WIDE_2 | TALL_4
sprites_end

        include "stage.inc"
