; Plays a scene on the MSX2: a plain 16K cartridge, in SCREEN 4. compile.cpp fills the tables at its end.
; A new order of sprites needs all their colours sent again, which takes longer than the vertical blank. So there are
; two sets of sprite tables, and one is filled while the other is shown.

VRAM_PORT       equ $98
CONTROL_PORT    equ $99
PALETTE_PORT    equ $9A
RG9SAV          equ $FFE8               ; the BIOS's copy of R#9

WRITE           equ $40                 ; with a VRAM address
REGISTER        equ $80
DISPLAY_ON      equ $40                 ; R#1
FIFTY_HERTZ     equ $02                 ; R#9
VERTICAL_BLANK  equ $40                 ; S#2

NAME_TABLE      equ $1800               ; the colour table follows, up to the sprite patterns
SPRITE_PATTERNS equ $3800
PATTERN_BYTES   equ $0800
TABLE_SET_PAGES equ 4                   ; of 256 bytes, from $4000: two of colours, then the attributes
FIRST_SET_R5    equ $87

SLOTS           equ 32
END_OF_SPRITES  equ 216
PARKED          equ 224                 ; a Y that is on no line

troupe          equ $C000
TROUPE_BYTES    equ $2000
attributes      equ $E000
troupe_work     equ $E100
next_attribute  equ $E110
hidden_set      equ $E112               ; its first page
stack           equ $F000

        org $4000
        db "AB"
        dw start
        ds 12

start   di
        ld sp,stack
        call set_up_screen
        ld hl,troupe_image
        ld de,troupe
        ld bc,TROUPE_BYTES
        ldir
        call restart_rota
        xor a
        ld (hidden_set),a
        call wait_for_blank
frame   call fill_hidden_set
        call advance
        call wait_for_blank
        call swap_sets
        jr frame

; R#C = A
set_register
        out (CONTROL_PORT),a
        ld a,c
        or REGISTER
        out (CONTROL_PORT),a
        ret

; The next bytes go to page A of the 16K that R#14 selects.
write_to_page
        push af
        xor a
        out (CONTROL_PORT),a
        pop af
        or WRITE
        out (CONTROL_PORT),a
        ret

set_up_screen
        ld hl,registers
        ld b,(registers_end - registers) / 2
next_register
        ld c,(hl)
        inc hl
        ld a,(hl)
        inc hl
        call set_register
        djnz next_register
        ld a,(RG9SAV)                   ; 192 lines, at the machine's own rate if that leaves time enough
        ld hl,slow_rate
        or (hl)
        and FIFTY_HERTZ
        ld c,9
        call set_register
        ld hl,palette
        ld bc,32 * 256 + PALETTE_PORT
        otir

        ld a,NAME_TABLE / 256           ; colour 0 everywhere shows the backdrop
        call write_to_page
        ld d,(SPRITE_PATTERNS - NAME_TABLE) / 256
        xor a
clear   out (VRAM_PORT),a
        djnz clear
        dec d
        jr nz,clear
        ld hl,patterns
        ld c,VRAM_PORT
        ld d,PATTERN_BYTES / 256
upload  otir
        dec d
        jr nz,upload
        ld a,1
        ld c,14
        jr set_register

wait_for_blank
        in a,(CONTROL_PORT)
        and VERTICAL_BLANK
        jr nz,wait_for_blank
in_picture
        in a,(CONTROL_PORT)
        and VERTICAL_BLANK
        jr z,in_picture
        ret

swap_sets
        ld a,(hidden_set)
        ld b,a
        xor TABLE_SET_PAGES
        ld (hidden_set),a
        ld a,b
        add a,a
        or FIRST_SET_R5
        ld c,5
        call set_register
        ld a,(sprite_size)
        or DISPLAY_ON
        ld c,1
        jp set_register

fill_hidden_set
        ld hl,attributes
        ld (next_attribute),hl
        ld a,(hidden_set)
        call write_to_page
        call put_actors
        ld hl,(next_attribute)
        ld (hl),END_OF_SPRITES
        ld a,(hidden_set)
        add a,2
        call write_to_page
        ld hl,attributes
        ld bc,4 * SLOTS * 256 + VRAM_PORT
        otir
        ret

; A piece is its X and Y from the actor's corner, its pattern, sixteen colours, and the same with EC set.
put_piece
        ld ix,(next_attribute)
        ld c,(hl)
        inc hl
        ld e,(hl)
        inc hl
        ld a,(hl)
        inc hl
        ld (ix+2),a
        push hl
        call place_piece
        ld hl,next_attribute
        ld a,(hl)
        add a,4
        ld (hl),a
        pop hl
        ld e,d                          ; 0 or 16
        ld d,0
        add hl,de
        ld c,VRAM_PORT
        rept 16
        outi
        endm
        ld a,e
        xor 16
        ld e,a
        add hl,de
        ret

; Sets Y and X at IX for a piece at offset (C, E). Returns the offset of the colours to use in D.
place_piece
        ld d,0
        ld b,d
        ld hl,(actor_y)
        add hl,de
        ld e,15
        add hl,de
        ld a,h
        or a
        jr nz,park
        ld a,l
        cp STAGE_HEIGHT + 15
        jr nc,park
        sub 15 + 1                      ; a sprite starts on the line after its Y
        ld (ix+0),a
        ld hl,(actor_x)
        add hl,bc
        ld (ix+1),l
        ld a,h
        or a
        ret z
        inc a
        jr nz,park
        ld a,l
        cp 256 - 15
        jr c,park
        add a,32
        ld (ix+1),a
        ld d,16
        ret
park    ld (ix+0),PARKED
        ret

        include "core/scene/troupe.inc"

registers
        db 1, $00                       ; display and interrupts off
        db 0, $04                       ; GRAPHIC 3
        db 2, NAME_TABLE / $400
        db 3, $FF, 10, 0                ; colours at $2000
        db 4, $03                       ; patterns at $0000
        db 6, SPRITE_PATTERNS / $800
        db 7, 0                         ; the backdrop is palette entry 0
        db 8, $08                       ; sprites on, colour 0 transparent
        db 11, 0, 14, 0, 16, 0, 23, 0
        db 15, 2                        ; status reads give S#2
registers_end

sprite_size     db 0                    ; as in R#1
slow_rate       db 0                    ; as in R#9
palette         ds 32
patterns        ds PATTERN_BYTES
troupe_image                            ; the rest of the cartridge
