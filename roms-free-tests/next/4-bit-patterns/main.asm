; One 256-byte slot holds two 4-bit patterns, which N6 chooses between; the palette offset gives each its colours.
        include "next.inc"

SLOT    equ 20

main    call stage
        ld bc,SPRITE_SELECT
        ld a,SLOT
        out (c),a
        ld hl,art + BALL * 256
        call pack
        ld hl,art + FLAME * 256
        call pack
        show sprites, sprites_end
        jp idle

; Sends the 256 pixels at HL as 128 bytes, the left pixel of each pair in the high half.
pack    ld b,128
pair    call art_pixel
        rlca
        rlca
        rlca
        rlca
        ld c,a
        call art_pixel
        or c
send_pair
        out (SPRITE_PATTERNS),a
        djnz pair
        ret

sprites rept 8, n
        anchor 16 + n * 36, 72, SLOT, n * 16, FOUR_BIT | TWICE
        anchor 16 + n * 36, 152, SLOT, n * 16 | MIRROR_Y, FOUR_BIT | SECOND_HALF | TWICE
        endm
sprites_end

        include "stage.inc"
