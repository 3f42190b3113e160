; A rocket of five sprites turns and grows as one, although only its anchor is ever written.
        include "next.inc"

main    call stage
        show sprites, sprites_end

loop    call next_frame
        ld a,(frames)           ; a quarter turn every 32 frames
        rlca
        rlca
        rlca
        push af
        and 3
        ld e,a
        ld d,0
        ld hl,turns
        add hl,de
        ld a,(hl)
        nextreg SPRITE_NUMBER, 0
turn    nextreg_a SPRITE_BYTE + 2

        pop af                  ; and after each whole turn, the other size
        and 4
        ld bc,152 << 8 | 120    ; the position is the anchor's top left corner, so it moves to keep the centre still
        ld a,BIG
        jr z,resize
        ld bc,144 << 8 | 112
        ld a,BIG | TWICE
resize  nextreg_a SPRITE_BYTE + 4
        ld a,b
        nextreg_a SPRITE_BYTE
        ld a,c
        nextreg_a SPRITE_BYTE + 1
        jr loop

turns   db GREY, GREY | ROTATE, GREY | MIRROR_X | MIRROR_Y, GREY | ROTATE | MIRROR_X | MIRROR_Y

rocket  macro x, y, turn
        anchor x, y, HULL, GREY | turn, BIG
        part 0, -16, NOSE, RED, 0
        part 16, 0, WING, BLUE, 0
        part -16, 0, WING, BLUE | MIRROR_X, 0
        part 0, 16, FLAME, ORANGE, 0
        endm

sprites rocket 152, 120, 0
        rocket 56, 56, 0        ; the four turns, standing still
        rocket 248, 56, ROTATE
        rocket 248, 184, MIRROR_X | MIRROR_Y
        rocket 56, 184, ROTATE | MIRROR_X | MIRROR_Y
sprites_end

        include "stage.inc"
