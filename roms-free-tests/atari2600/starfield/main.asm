; One missile makes all the stars: HMM1 changes during HMOVE's steps, so it never stops and moves 17 pixels on each line.
        include "kernel.inc"

Frame   BEGIN_FRAME
        sta HMCLR
        MOVE                    ; ends the last frame's motion
        PUT COLUBK, 0
        PUT NUSIZ0, 7           ; quad size, which starts a pixel late
        PUT COLUP1, $0E
        PLACE P0, 63
        PLACE M1, 80
        MOVE

        PUT HMM1, $70           ; 15 steps
        NEXT_ROW
        sta HMOVE
        jsr Return              ; 15: the cycle at which the instruction ends
Dodge   PUT HMM1, $00           ; 20: the count is past this value's 8 steps, and never meets it
        BEGIN_PICTURE

        PUT ENAM1, 2
        GO_TO 103
        ldy #0
Globe   lda Planet,y
        ldx Ice,y
        sta WSYNC
        sta GRP0
        stx COLUP0
        ldx #6
        jsr SkipRows
        iny
        cpy #8
        bne Globe
ROW     set ROW + 56
        NEXT_ROW
        PUT GRP0, 0
        GO_TO 228
        PUT ENAM1, 0
        END_FRAME

Return  rts

        include "art.inc"
        END_PROGRAM
