; Three critters are drawn and not seen whole: one behind the playfield, one in the sky's colour, one cut by VBLANK.
        include "kernel.inc"

Frame   BEGIN_FRAME
        PUT COLUBK, $84
        PUT COLUPF, $C6
        PUT CTRLPF, $05         ; reflected, and in front of the players
        PLACE P0, 28
        PLACE P1, 76
        MOVE
        BEGIN_PICTURE

        GO_TO 54                ; a hedge from x = 16 to 47
        PUT PF1, $FF
        GO_TO 59
        DRAW Critter, Gold, Critter, Rose
        GO_TO 82
        PUT PF1, 0

        GO_TO 119
        DRAW Critter, Skyblue, Critter, Rose

        BAND 180, $C4
        GO_TO 220               ; the picture ends half-way down this one
        ldy #0
Sinking lda Critter,y
        ldx Blanks,y
        sta WSYNC
        stx VBLANK
        sta GRP1
        sta WSYNC
        iny
        cpy #8
        bne Sinking
ROW     set ROW + 16
        NEXT_ROW
        PUT GRP1, 0
        END_FRAME

        include "art.inc"
Skyblue ds 8, $84
Blanks  .byte 0, 0, 0, 0, 2, 2, 2, 2
        END_PROGRAM
