; What the MSX2 examples share: a cartridge header, a SCREEN 5 stage with captions, and a few sprite shapes.
; An example defines `main` and ends with END_OF_ROM. Interrupts are on only inside next_frame and wait_for_line.

VDP_DATA        equ 98h
VDP_CONTROL     equ 99h
VDP_PALETTE     equ 9Ah
VDP_INDIRECT    equ 9Bh

SPRITE_COLOURS  equ 7400h       ; where BASIC's SCREEN 5 keeps them
SPRITE_TABLE    equ 7600h
SPRITE_PATTERNS equ 7800h

EC              equ 80h         ; colour table: early clock, 32 dots to the left
CC              equ 40h         ; OR the colour with the sprite before
IC              equ 20h         ; ignore collisions
END_MARKER      equ 216         ; as a Y, ends the list
PUT_AWAY        equ 217         ; as a Y, hides one sprite

SCREEN_5        equ 06h         ; R#0
IE1             equ 10h
BL              equ 40h         ; R#1
IE0             equ 20h
M1              equ 10h
SI              equ 02h
MAG             equ 01h
TP              equ 20h         ; R#8
VR              equ 08h
SPD             equ 02h
HMMV            equ 0C0h        ; R#46
HMMM            equ 0D0h

NIGHT           equ 1           ; the backdrop. The other colours are the V9938's own
GREEN           equ 3
BLUE            equ 4
CYAN            equ 7
RED             equ 8
PINK            equ 9
YELLOW          equ 11
GRASS           equ 12
GREY            equ 14
WHITE           equ 15

CGTABL          equ 0004h       ; the BIOS's pointer to its font
STATFL          equ 0F3E7h      ; where its interrupt handler leaves S#0
H_KEYI          equ 0FD9Ah      ; and the hook that it calls first

status          equ 0C000h      ; S#0 of the last frame
ink             equ 0C001h
hex_text        equ 0C002h      ; 3 bytes
VARIABLES       equ 0C010h      ; an example's own

SET_REG macro number, value
        ld a,value
        out (VDP_CONTROL),a
        ld a,80h+number
        out (VDP_CONTROL),a
        endm

; A sprite of one colour. `top` is the first line shown, which is one more than the Y attribute.
SPRITE  macro number, left, top, shape, colour
        call place_sprite
        db number, low (top-1), left, shape, colour
        endm

; Gives `count` rows of a sprite another colour byte.
ROWS    macro number, first, count, colour
        ld hl,SPRITE_COLOURS+16*number+first
        ld bc,count*256+(colour)
        call fill_vram
        endm

TEXT    macro left, top, colour, words
        call print_inline
        db left/2, top, colour, words, 0
        endm

; Shows A in hexadecimal.
HEX     macro left, top
        ld hl,top*128+left/2
        call print_hex
        endm

COMMAND macro sx, sy, dx, dy, nx, ny, colour, code
        call run_command
        dw sx, sy, dx, dy, nx, ny
        db colour, 0, code
        endm

BOX     macro left, top, width, height, colour
        COMMAND 0, 0, left, top, width, height, colour*11h, HMMV
        endm

TITLE   macro words
        TEXT 8, 8, WHITE, words
        endm

; Turns the display on, with 16x16 sprites. `flags` may add MAG.
SHOW    macro flags
        call wait_for_command
        SET_REG 1, BL+IE0+SI+flags
        endm

END_OF_ROM macro
        ds 8000h-$,0FFh
        endm

        org 4000h
        db "AB"
        dw start
        ds 12

start:  di
        ld sp,0F000h
        SET_REG 17, 0
        ld hl,stage_registers
        ld bc,12*256+VDP_INDIRECT
        otir
        SET_REG 16, NIGHT
        ld a,01h                ; no red, a little blue
        out (VDP_PALETTE),a
        xor a
        out (VDP_PALETTE),a
        ld b,40                 ; commands work only when the new mode has taken effect, on the next line
mode_settles:
        djnz mode_settles
        BOX 0, 0, 256, 256, 0   ; the picture and the sprite tables
        BOX 0, 20, 256, 1, BLUE
        BOX 0, 204, 256, 8, GRASS
        call wait_for_command
        ld hl,SPRITE_TABLE
        ld bc,128*256+PUT_AWAY
        call fill_vram
        ld hl,SPRITE_PATTERNS
        call write_at
        ld hl,shapes
        ld bc,VDP_DATA+256*(shapes_end-shapes)
upload_shapes:
        otir
        jp main

stage_registers:                ; R#0 to R#11: display off, 212 lines at 50 Hz
        db SCREEN_5, 0, 1Fh, 0, 0, 0EFh, 0Fh, NIGHT, VR, 82h, 0, 0

idle:   call next_frame
        jr idle

; Waits for the end of the display. Returns S#0 in A.
next_frame:
        ei
        halt
        di
        ld a,(STATFL)
        ld (status),a
        ret

; Waits for the line interrupt of line A. The BIOS's handler takes about three lines more.
wait_for_line:
        SET_REG 19, a
        ld a,0C3h               ; jp
        ld (H_KEYI),a
        ld hl,clear_line_interrupt
        ld (H_KEYI+1),hl
        ei
        halt
        di
        ret
clear_line_interrupt:
        ld a,1
; Returns status register A. The BIOS expects S#0 to stay selected.
read_status:
        SET_REG 15, a
        in a,(VDP_CONTROL)
        push af
        SET_REG 15, 0
        pop af
        ret

wait_for_command:
        ld a,2
        call read_status
        rrca                    ; CE
        jr c,wait_for_command
        ret

run_command:
        call wait_for_command
        SET_REG 17, 32
        pop hl
        ld bc,15*256+VDP_INDIRECT
start_command:
        otir
        jp (hl)

; Prepares to write VRAM at HL.
write_at:
        ld a,h
        rlca
        rlca
        and 3
        SET_REG 14, a
        ld a,l
        out (VDP_CONTROL),a
        ld a,h
        and 3Fh
        or 40h
        out (VDP_CONTROL),a
        ret

; Writes C to B bytes of VRAM from HL.
fill_vram:
        call write_at
        ld a,c
write_fill:
        out (VDP_DATA),a
        djnz write_fill
        ret

place_sprite:
        pop de                  ; number, Y, X, pattern, colour
        ld a,(de)
        inc de
        ld l,a
        ld h,0
        add hl,hl
        add hl,hl
        push hl
        ld bc,SPRITE_TABLE
        add hl,bc
        call write_at
        ex de,hl
        ld bc,3*256+VDP_DATA
write_attributes:
        otir
        ld c,(hl)
        inc hl
        ex (sp),hl              ; the return address, for four times the number
        add hl,hl
        add hl,hl
        ld de,SPRITE_COLOURS
        add hl,de
        ld b,16
        jr fill_vram

        include "text.inc"
        include "shapes.inc"
