; Twelve owls share a line by taking turns at the low sprite numbers, so each is lost in one frame of three.
        include "msx2.inc"

OWLS    equ 12
TOP     equ 96
first   equ VARIABLES           ; the owl that sprite 0 shows

main:   TITLE "Flicker: twelve owls, eight places"
        BOX 4, TOP+16, 248, 2, 6
        TEXT 16, 150, GREY, "The order turns by four every frame."
        xor a
        ld (first),a
        SHOW 0

loop:   call next_frame
        ld a,(first)
        add a,4
        call wrap
        ld (first),a
        ld e,a
        call place_owls
        call colour_owls
        jr loop

; Both of these start with owl E, and come round to it again.
place_owls:
        ld hl,SPRITE_TABLE
        call write_at
        ld b,OWLS
place_owl:
        ld a,TOP-1
        out (VDP_DATA),a
        ld a,e                  ; X = 20 * owl + 10
        add a,a
        add a,a
        add a,e
        add a,a
        add a,a
        add a,10
write_x:
        out (VDP_DATA),a
        ld a,OWL
        out (VDP_DATA),a
        call next_owl
        out (VDP_DATA),a        ; the fourth byte is not used
        djnz place_owl
        ret

colour_owls:
        ld hl,SPRITE_COLOURS
        call write_at
        ld d,OWLS
colour_owl:
        ld a,e
        add a,2
        ld b,16
        call write_fill
        call next_owl
        dec d
        jr nz,colour_owl
        ret

next_owl:
        ld a,e
        inc a
        call wrap
        ld e,a
        ret

wrap:   cp OWLS
        ret c
        sub OWLS
        ret

        END_OF_ROM
