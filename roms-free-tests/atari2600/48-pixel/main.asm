; Two players in three close copies each make a picture 48 pixels wide: every eight pixels come from another write.
        include "kernel.inc"

LEFT    = 55
ROWS    = 22

        seg.u variables
        org $80
Count   ds 1
Spare   ds 1
        seg code

Frame   BEGIN_FRAME
        PUT NUSIZ0, 3           ; three copies, close
        sta NUSIZ1
        PUT VDELP0, 1           ; each write to one player shows what was last written to the other
        sta VDELP1
        PLACE P0, LEFT
        PLACE P1, LEFT + 8
        MOVE
        PUT COLUP0, $1E
        PUT COLUP1, $2A         ; another colour, to show which player draws what
        PUT COLUBK, $70
        BEGIN_PICTURE
        BAND 70, $72
        BAND 80, $74
        BAND 90, $00
        GO_TO 98
        PUT Count, 3 * ROWS - 1
        jsr Logo
ROW     set ROW + 3 * ROWS + 1
        BAND 174, $74
        BAND 184, $72
        BAND 194, $70
        END_FRAME

        align 256
Logo    ldx Count               ; 64: the cycle at which the instruction ends
        ldy Offsets,x           ; 68
        sta WSYNC
        lda Picture,y           ; 4
        sta GRP0                ; 7
        lda Picture + 1,y       ; 11
        sta GRP1                ; 14
        lda Picture + 2,y       ; 18
Third   sta GRP0                ; 21
        lda Picture + 5,y       ; 25
        sta Spare               ; 28
        ldx Picture + 4,y       ; 32
        lda Picture + 3,y       ; 36
        ldy Spare               ; 39
        nop                     ; 41
Fourth  sta GRP1                ; 44
Fifth   stx GRP0                ; 47
Sixth   sty GRP1                ; 50
        sty GRP0                ; 53: only to show the sixth byte
        dec Count               ; 58
        bpl Logo                ; 61
        lda #0
        sta WSYNC
        sta GRP0
        sta GRP1
        sta GRP0
        rts

Offsets                         ; three lines to a row, from the last line up
LINE    set 3 * ROWS
        repeat 3 * ROWS
LINE    set LINE - 1
        .byte LINE / 3 * 6
        repend

        align 256
Picture
        .byte %11111111,%11111111,%11111111,%11111111,%11111111,%11111111
        .byte %10000000,%00000000,%00000000,%00000000,%00000000,%00000001
        .byte %10000000,%00000000,%00000000,%00000000,%00000000,%00000001
        .byte %10000011,%11001111,%00011110,%00111001,%11110011,%11100001
        .byte %10000100,%00001000,%10010001,%00010000,%01000010,%00000001
        .byte %10000100,%00001000,%10010001,%00010000,%01000010,%00000001
        .byte %10000011,%10001111,%00011110,%00010000,%01000011,%11000001
        .byte %10000000,%01001000,%00010100,%00010000,%01000010,%00000001
        .byte %10000000,%01001000,%00010010,%00010000,%01000010,%00000001
        .byte %10000111,%10001000,%00010001,%00111000,%01000011,%11100001
        .byte %10000000,%00000000,%00000000,%00000000,%00000000,%00000001
        .byte %10000000,%00000000,%00000000,%00000000,%00000000,%00000001
        .byte %10000000,%11110001,%11100011,%10001111,%00011111,%00000001
        .byte %10000001,%00000010,%00000100,%01001000,%10010000,%00000001
        .byte %10000001,%00000010,%00000100,%01001000,%10010000,%00000001
        .byte %10000000,%11100010,%00000100,%01001111,%00011110,%00000001
        .byte %10000000,%00010010,%00000100,%01001000,%00010000,%00000001
        .byte %10000000,%00010010,%00000100,%01001000,%00010000,%00000001
        .byte %10000001,%11100001,%11100011,%10001000,%00011111,%00000001
        .byte %10000000,%00000000,%00000000,%00000000,%00000000,%00000001
        .byte %10000000,%00000000,%00000000,%00000000,%00000000,%00000001
        .byte %11111111,%11111111,%11111111,%11111111,%11111111,%11111111

        END_PROGRAM
