; Plays a scene on the ZX Spectrum Next. compile.cpp fills the tables at its end, and adds the patterns as bank 1.
; It sets every register that the picture depends on, since loaders differ in what they leave.

REGISTER_SELECT equ $243B
SPRITE_SELECT   equ $303B
ATTRIBUTE_PORT  equ $57
PATTERN_PORT    equ $5B
RASTER_LINE_LOW equ $1F
PALETTE_INDEX   equ $40
PALETTE_CONTROL equ $43
PALETTE_VALUE   equ $44                 ; two writes: RRRGGGBB, then the last bit of blue
ULA_PALETTE     equ $00
SPRITE_PALETTE  equ $20
TRANSPARENCY    equ $14
LAYER_CONTROL   equ $15
ZERO_ON_TOP     equ $40
SPRITES_ON      equ $01

SLOTS           equ 128
PAPER_ORIGIN    equ 32                  ; the stage is the paper
UPLOAD_LINE     equ 224                 ; the first raster line below the border
KIND_BITS       equ $C0                 ; of a sprite's fifth byte
RELATIVE        equ $40

nextreg macro register, value
        db $ED, $91, register, value
        endm
nextreg_a macro register
        db $ED, $92, register
        endm

        org $8000 - 512
        db "NextV1.2", 0, 3, 0, 0       ; three banks, no screen
        dw stack, start, 0
        db 1, 1, 1                      ; banks 0, 1 and 2
        ds 109 + 5
        db 3, 0, 0                      ; needs core 3.0.0
        ds $8000 - $                    ; bank 0 follows bank 2, at $C000

troupe_work     ds 10
                ds 32
stack

start   di
        ld sp,stack
        call set_registers
        call set_palettes
        call upload_patterns
        call restart_rota
        call wait_for_blank
frame   xor a
        ld bc,SPRITE_SELECT
        out (c),a
        call put_actors
        call hide_the_rest
        nextreg LAYER_CONTROL, ZERO_ON_TOP | SPRITES_ON
        call advance
        call wait_for_blank
        jr frame

set_registers
        nextreg $07, 3                  ; 28 MHz
        nextreg $62, 0                  ; copper stopped
        nextreg $64, 0                  ; no offset to the raster line
        nextreg LAYER_CONTROL, 0
        nextreg $68, 0                  ; ULA on
        nextreg $69, 0                  ; Layer 2 and the Timex modes off
        nextreg $6B, 0                  ; tilemap off
        nextreg $4B, 0                  ; sprite pixels of 0 are transparent
        nextreg $1C, $0F                ; the clip windows of the sprites and the ULA: all the paper
        rept 2, layer
        nextreg $19 + layer, 0
        nextreg $19 + layer, 255
        nextreg $19 + layer, 0
        nextreg $19 + layer, 191
        endm
        ret

; The background is the ULA with every entry alike, since the fallback colour has only eight bits.
set_palettes
        ld hl,(background)
        ld a,l
        cpl
        nextreg_a TRANSPARENCY
        nextreg PALETTE_CONTROL, ULA_PALETTE
        nextreg PALETTE_INDEX, 0
        ld b,32
next_ula_entry
        ld a,l
        nextreg_a PALETTE_VALUE
        ld a,h
        nextreg_a PALETTE_VALUE
        djnz next_ula_entry
        nextreg PALETTE_CONTROL, SPRITE_PALETTE
        nextreg PALETTE_INDEX, 0
        ld hl,palette
next_sprite_entry
        rept 2
        ld a,(hl)
        inc hl
        nextreg_a PALETTE_VALUE
        endm
        djnz next_sprite_entry
        ret

; Bank 1 takes the place of the screen's bank meanwhile.
upload_patterns
        nextreg $52, 2
        nextreg $53, 3
        xor a
        ld bc,SPRITE_SELECT
        out (c),a
        ld hl,$4000
        ld bc,PATTERN_PORT
        ld a,64
next_pattern
        otir
        dec a
        jr nz,next_pattern
        nextreg $52, 10
        nextreg $53, 11
        ret

wait_for_blank
        ld bc,REGISTER_SELECT
        ld a,RASTER_LINE_LOW
        out (c),a
        inc b
not_yet in a,(c)
        cp UPLOAD_LINE
        jr nz,not_yet
        ret

; Makes the next A sprites invisible.
hide_the_rest
        or a
        ret z
        ld b,a
        xor a
next_hidden
        rept 4
        out (ATTRIBUTE_PORT),a
        endm
        djnz next_hidden
        ret

; A piece is a sprite's five attribute bytes. An anchor's X and Y count from the actor's corner.
put_piece
        push hl
        pop ix
        ld bc,5 * 256 + ATTRIBUTE_PORT
        ld a,(ix+4)
        and KIND_BITS
        cp RELATIVE
        jr nz,put_anchor
        otir
        ret
put_anchor
        ld de,5
        add hl,de
        push hl
        ld hl,(actor_x)
        ld e,(ix+0)
        call put_coordinate
        or (ix+2)
        ld b,a
        ld hl,(actor_y)
        ld e,(ix+1)
        call put_coordinate
        or (ix+4)
        out (c),b
        ld b,(ix+3)
        out (c),b
        out (c),a
        pop hl
        ret

; Sends the low byte of the stage's coordinate HL + DE, and returns its ninth bit in A.
put_coordinate
        add hl,de
        ld e,PAPER_ORIGIN
        add hl,de
        out (c),l
        ld a,h
        and 1
        ret

        include "core/scene/troupe.inc"

background      dw 0
palette         ds 512
troupe                                  ; the rest of banks 2 and 0
