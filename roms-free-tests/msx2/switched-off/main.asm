; Line interrupts turn off the sprites, then the display, then change to a text mode, each for a band of lines.
        include "msx2.inc"

main:   TITLE "Three ways to switch sprites off"
        SET_REG 4, 0Fh          ; the text mode reads its names from $7C00: all 0
        SET_REG 7, NIGHT*11h    ; and shows them in the backdrop's colour
        SPRITE 0, 16, 28, ROCKET, WHITE
        SPRITE 1, 56, 68, ROCKET, CYAN
        SPRITE 2, 96, 116, ROCKET, YELLOW
        SPRITE 3, 136, 156, ROCKET, PINK
        TEXT 56, 40, GREY, "whole"
        TEXT 96, 70, GREY, "SPD cuts this one,"
        TEXT 136, 118, GREY, "BL this one,"
        TEXT 172, 158, GREY, "SCREEN 0 this"
        SHOW MAG
        SET_REG 0, SCREEN_5+IE1

loop:   ld a,78
        call wait_for_line
        SET_REG 8, VR+SPD
        ld a,88
        call wait_for_line
        SET_REG 8, VR

        ld a,126
        call wait_for_line
        SET_REG 1, SI+MAG
        ld a,136
        call wait_for_line
        SET_REG 1, BL+SI+MAG

        ld a,166
        call wait_for_line
        SET_REG 1, BL+M1+SI+MAG
        SET_REG 0, IE1
        ld a,176
        call wait_for_line
        SET_REG 0, SCREEN_5+IE1
        SET_REG 1, BL+SI+MAG
        jr loop

        END_OF_ROM
