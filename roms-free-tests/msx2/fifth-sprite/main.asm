; In SCREEN 1 the V9938 acts as an MSX1: four sprites to a line, with the colour in the attributes.
        include "msx2.inc"

INIT32  equ 006Fh
CHPUT   equ 00A2h
FORCLR  equ 0F3E9h              ; then the background and the border

main:   ld hl,NIGHT*256+WHITE
        ld (FORCLR),hl
        ld a,h
        ld (FORCLR+2),a
        SET_REG 11, 0
        call INIT32
        ld hl,caption
put:    ld a,(hl)
        inc hl
        call CHPUT
        ld a,(hl)
        or a
        jr nz,put

        di
        ld hl,3800h
        call write_at
        ld hl,shapes
        ld bc,VDP_DATA+256*(shapes_end-shapes)
        otir
        ld hl,1B00h
        call write_at
        ld hl,owls
        ld bc,21*256+VDP_DATA
        otir
        SHOW MAG
        jp idle

caption:
        db 13, 10, "Sprite mode 1:", 13, 10, "four sprites to a line", 0

owls:   db 79, 24, OWL, RED     ; Y, X, pattern, colour
        db 79, 68, OWL, YELLOW
        db 79, 112, OWL, GREEN
        db 79, 156, OWL, CYAN
        db 95, 200, OWL, WHITE  ; half a sprite lower, so it loses only its head
        db 208                  ; this mode's end marker

        END_OF_ROM
