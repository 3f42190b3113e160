; A wave of balls is set up through registers $35 to $38 and $79, whose write steps on to the next sprite.
        include "next.inc"

COUNT   equ 16

main    call stage
loop    nextreg SPRITE_NUMBER, 0
        ld b,0                  ; the sprite's number
        ld de,8                 ; its X

ball    ld a,e
set_x   nextreg_a SPRITE_BYTE
        ld a,(frames)
        rrca
        rrca
        add a,b
        and COUNT - 1
        ld hl,wave
        db $ED, $31             ; add hl,a
        ld a,(hl)
        nextreg_a SPRITE_BYTE + 1
        ld a,b
        db $ED, $23             ; swapnib: the number is the palette offset
        or d
        nextreg_a SPRITE_BYTE + 2
        nextreg SPRITE_BYTE + 3, VISIBLE | FIVE_BYTES | BALL
step    nextreg SPRITE_BYTE_INC + 4, TALL_2
        db $ED, $35             ; add de,19
        dw 19
        inc b
        ld a,b
        cp COUNT
        jr nz,ball

        call next_frame
        jr loop

wave    db 112, 130, 146, 156, 160, 156, 146, 130, 112, 94, 78, 68, 64, 68, 78, 94

        include "stage.inc"
