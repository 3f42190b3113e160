; HMOVE at a line's start blanks eight pixels, and bites the critter; at cycle 74, lower down, it leaves no comb.
        include "kernel.inc"

Frame   BEGIN_FRAME
        PUT NUSIZ0, 5           ; double size, which starts a pixel late
        PLACE P0, 1
        MOVE
        PUT COLUP0, $1E
        PUT COLUBK, $82
        BEGIN_PICTURE

        ldy #0                  ; HMP0 = $00 is no motion
Combed  lda Sky,y
        sta WSYNC
Comb    sta HMOVE
        sta COLUBK
        lda Shape,y
        sta GRP0
        sta WSYNC
        iny
        cpy #46
        bne Combed
ROW     set ROW + 92

        NEXT_ROW
        PUT HMP0, $80           ; with no blank, all go 8 further left: now $80 is no motion
        sta HMP1
        sta HMM0
        sta HMM1
        sta HMBL
        ldy #0
        jsr Smooth
ROW     set ROW + 92
        END_FRAME

        align 256
Smooth  sta WSYNC
        lda Sky,y               ; 4: the cycle at which the instruction ends
        sta COLUBK              ; 7
        lda Shape,y             ; 11
        sta GRP0                ; 14
        ldx #11                 ; 16
.wait   dex
        bne .wait               ; 70
Late    sta.w HMOVE             ; 74
        nop                     ; 76, where the next row begins
        iny
        cpy #46
        bne Smooth
        rts

Sky
SHADE   set 0
        repeat 46
        .byte $82 + SHADE / 10 * 2
SHADE   set SHADE + 1
        repend

Shape   ds 15, 0
        .byte %00100100, %00100100, %00011000, %00011000, %01111110, %01111110, %11011011, %11011011
        .byte %11111111, %11111111, %10111101, %10111101, %10100101, %10100101, %00100100, %00100100
        ds 15, 0

        END_PROGRAM
