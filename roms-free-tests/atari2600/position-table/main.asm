; Placing by table: the top flag is at 30 after RESP0, the next at 33 after HMOVE; the red one asks for 4 and gets 7.
; This is the method that Erik Mooney described on the Stella list in 1998. For x below 8 the table strobes RESP0 at cycle
; 21, in HBLANK, where the counter stands still: that gives 3, and the table expects 0.
        include "kernel.inc"

        seg.u variables
        org $80
Wanted  ds 1
        seg code

        mac STROBE_FOR          ; x
        PUT Wanted, {1}
        jsr StrobeByTable
ROW     set ROW + 1
        endm

        mac RULER               ; a mark every eight pixels
        PUT COLUPF, $96
        NEXT_ROW
        PUT PF0, $50
        PUT PF1, $AA
        PUT PF2, $55
        GO_TO ROW + 3
        PUT PF0, 0
        sta PF1
        sta PF2
        endm

Frame   BEGIN_FRAME
        PUT COLUBK, $90
        BEGIN_PICTURE

        STROBE_FOR 33
        GO_TO 49
        DRAW Flag, Ice, Nothing, Ice
        RULER
        GO_TO 82
        MOVE
        DRAW Flag, Green, Nothing, Green
        RULER

        GO_TO 116
        STROBE_FOR 4
        MOVE
        DRAW Flag, Rose, Nothing, Rose
        RULER

        GO_TO 151
        STROBE_FOR 8
        MOVE
        DRAW Flag, Gold, Nothing, Gold
        RULER

        GO_TO 186
        STROBE_FOR 120
        MOVE
        DRAW Flag, Gold, Nothing, Gold
        RULER
        END_FRAME

        align 256
StrobeByTable
        sta WSYNC
        ldx Wanted              ; 3: the cycle at which the instruction ends
        lda Table,x             ; 7
SetFine sta HMP0                ; 10
        and #$0F                ; 12
        tax                     ; 14
Delay   dex
        bpl Delay               ; 18, and 5 for each turn
Strobe  sta RESP0               ; 21, and 5 for each turn
        rts

Table                           ; for each x: HMP0 in the high nibble, turns of the loop in the low one
ENTRY   set 0
        repeat 158
TURNS   set [ENTRY + 7] / 15
        .byte [[15 * TURNS - ENTRY] & 15] * 16 + TURNS
ENTRY   set ENTRY + 1
        repend

        include "art.inc"
        END_PROGRAM
