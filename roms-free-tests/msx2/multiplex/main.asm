; A line interrupt switches to a second sprite table, so 32 sprites show twice; one that straddles the split is cut.
        include "msx2.inc"

SECOND_COLOURS  equ 7000h       ; R#5 = $E7
SPLIT           equ 112

main:   TITLE "Two tables: 64 sprites"
        ld hl,SPRITE_COLOURS
        ld de,OWL*256+27
        call fill_tables
        ld hl,SECOND_COLOURS
        ld de,ROCKET*256+123
        call fill_tables
        SPRITE 31, 236, SPLIT-4, OWL, WHITE
        SHOW 0
        call next_frame         ; the interrupt that has been waiting
        call next_frame
        SET_REG 0, SCREEN_5+IE1

loop:   ld a,SPLIT
        call wait_for_line
        SET_REG 5, 0E7h
        call next_frame
        SET_REG 5, 0EFh
        jr loop

; Four rows of eight sprites of pattern D, from Y = E. HL is the colour table; the attributes follow it.
fill_tables:
        call write_at
        ld c,32
colour_sprite:
        ld a,c
        and 7
        add a,6
        ld b,16
        call write_fill
        dec c
        jr nz,colour_sprite

        ld c,4
place_row:
        ld h,16
        ld b,8
place_one:
        ld a,e
        out (VDP_DATA),a
        ld a,h
        out (VDP_DATA),a
        add a,28
        ld h,a
        ld a,d
        out (VDP_DATA),a
        nop
        out (VDP_DATA),a
        djnz place_one
        ld a,e
        add a,20
        ld e,a
        dec c
        jr nz,place_row
        ret

        END_OF_ROM
