; An HMMM, not the CPU, fills the colour table every frame; click a stripe to find the instruction that started it.
        include "msx2.inc"

STRIPES equ 8000h               ; line 256, in the page that is not shown
phase   equ VARIABLES

main:   TITLE "Colours copied by a command"
        ld hl,STRIPES
        call write_at
        ld d,16
upload: ld hl,rainbow
        ld bc,8*256+VDP_DATA
        otir
        dec d
        jr nz,upload
        SPRITE 0, 40, 80, BALL, 0
        SPRITE 1, 88, 80, OWL, 0
        SPRITE 2, 136, 80, ROCKET, 0
        SPRITE 3, 184, 80, BLOCK, 0
        TEXT 16, 144, GREY, "To a command, $7400 is line 232."
        xor a
        ld (phase),a
        SHOW MAG

loop:   call next_frame
        ld hl,phase
        inc (hl)
        SET_REG 17, 32
        ld a,(hl)
        rrca
        and 14                  ; SX: two dots to a byte, so one row of colours every four frames
        out (VDP_INDIRECT),a
        ld hl,copy
        ld bc,13*256+VDP_INDIRECT
        otir
        ld a,HMMM
start_copy:
        out (VDP_INDIRECT),a
        jr loop

copy:   db 0                    ; R#33 to R#45
        dw STRIPES/128, 0, SPRITE_COLOURS/128, 128, 1
        db 0, 0
rainbow:
        db RED, PINK, YELLOW, GREEN, CYAN, 5, 13, 6

        END_OF_ROM
