; Four meetings, each with its own latch: player and player, missile and player, player and wall, ball and wall.
        include "kernel.inc"

        seg.u variables
        org $80
Latches ds 8                    ; CXM0P to CXPPMM, as the frame left them
        seg code

Frame   BEGIN_FRAME
        sta CXCLR
        PUT COLUBK, $80
        PUT COLUPF, $28
        PUT CTRLPF, $21         ; reflected, and a ball 4 wide
        PUT NUSIZ0, $20         ; a missile 4 wide
        PLACE P0, 72
        PLACE P1, 78
        PLACE M0, 108
        PLACE BL, 30
        MOVE
        BEGIN_PICTURE

        GO_TO 49                ; their bodies share two columns
        DRAW Critter, Green, Critter, Rose

        BAND 80, $82
        PLACE P1, 110
        MOVE
        GO_TO 95
        PUT COLUP0, $1E
        PUT ENAM0, 2
        DRAW Nothing, Gold, Planet, Ice
        sta ENAM0

        BAND 126, $84
        PLACE P0, 42
        MOVE
        GO_TO 136
        PUT PF1, $01            ; a wall from x = 44 to 47
        GO_TO 141
        DRAW Rocket, Ice, Nothing, Ice
        GO_TO 164
        PUT PF1, 0

        BAND 176, $86
        GO_TO 186
        PUT PF1, $0F            ; a wall from x = 32 to 47
        GO_TO 198
        PUT ENABL, 2
        GO_TO 204
        PUT ENABL, 0
        GO_TO 216
        PUT PF1, 0

        END_PICTURE
        NEXT_ROW
        ldx #7
Look    lda CXM0P,x
        and #$C0
        sta Latches,x
        dex
        bpl Look
ROW     set ROW + 1             ; the loop takes more than a row
        END_FRAME

        include "art.inc"
        END_PROGRAM
