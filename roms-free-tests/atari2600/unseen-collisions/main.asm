; The players overlap only under VBLANK and raise no flag; the missiles raise one in HBLANK, where nothing is seen.
        include "kernel.inc"

        seg.u variables
        org $80
Pairs   ds 1                    ; CXPPMM: bit 7 for the players, bit 6 for the missiles
        seg code

Frame   BEGIN_FRAME
        sta CXCLR
        PUT COLUBK, $60
        PUT NUSIZ0, $30         ; missiles 8 wide
        sta NUSIZ1
        PLACE P0, 70
        PLACE P1, 70
        PLACE M0, 0
        PLACE M1, 0
        MOVE

        GO_TO 15                ; above the picture
        DRAW Planet, Ice, Planet, Rose
        BEGIN_PICTURE

        PLACE P1, 84
        MOVE
        GO_TO 69
        DRAW Planet, Ice, Planet, Rose

        BAND 120, $62           ; at x = 0 to 7, HMOVE's extra ticks draw the missiles while the beam is still off
        NEXT_ROW
        ldy #40
Combed  lda #2
        sta WSYNC
        sta HMOVE
        sta ENAM0
        sta ENAM1
        dey
        bne Combed
ROW     set ROW + 40
        lda #0
        NEXT_ROW
        sta ENAM0
        sta ENAM1
        BAND 164, $64

        END_PICTURE
        lda CXPPMM
        and #$C0
        sta Pairs
        END_FRAME

        include "art.inc"
        END_PROGRAM
