; What the Atari examples share. ROW is the assembler's count of the scanline, from the one in which VSYNC goes off; it is
; the y of spritescope's reports. The picture is rows 37 to 228.
        processor 6502
        include "tia.inc"

P0      = 0                     ; for PLACE: offsets from RESP0 and HMP0
P1      = 1
M0      = 2
M1      = 3
BL      = 4

        seg code

        mac PUT                 ; register, value
        lda #{2}
        sta {1}
        endm

        mac NEXT_ROW
        sta WSYNC
ROW     set ROW + 1
        endm

        mac GO_TO               ; row: arrives at its cycle 10
        if {1} <= ROW
        echo "row", [{1}]d, "has passed"
        err
        endif
        ldx #{1} - ROW
        jsr SkipRows
ROW     set {1}
        endm

        mac BAND                ; row, colour: the background from there on
        GO_TO {1}
        PUT COLUBK, {2}
        endm

        mac PLACE               ; object, x: takes two rows, and needs a MOVE to finish
        lda #[{2}] + [{1} >= M0]
        ldx #{1}
        jsr Position
ROW     set ROW + 2
        endm

        mac MOVE                ; takes two rows; the first has the HMOVE blank
        NEXT_ROW
        sta HMOVE
        NEXT_ROW
        sta HMCLR
        endm

        mac DRAW                ; P0's pattern and colours, then P1's: on the next 16 rows
        ldy #0
.row    lda {1},y
        ldx {2},y
        sta WSYNC
        sta GRP0
        stx COLUP0
        lda {3},y
        sta GRP1
        lda {4},y
        sta COLUP1
        sta WSYNC
        iny
        cpy #8
        bne .row
ROW     set ROW + 16
        lda #0
        NEXT_ROW
        sta GRP0
        sta GRP1
        endm

        mac BEGIN_FRAME
        jsr VerticalSync
ROW     set 0
        endm

        mac BEGIN_PICTURE
        GO_TO 37
        PUT VBLANK, 0
        endm

        mac END_PICTURE
        GO_TO 229
        PUT VBLANK, 2
        endm

        mac END_FRAME
        if ROW < 229
        END_PICTURE
        endif
        GO_TO 258
        jmp Frame
        endm

        mac END_PROGRAM
        org $FFFC
        .word Reset, Reset
        endm

        org $F000
Position                        ; object X to x = A; each turn of the loop is 15 pixels, and HMxx does the rest
        sec
        sta WSYNC
.coarse sbc #15
        bcs .coarse
        eor #7
        asl
        asl
        asl
        asl
        sta.wx HMP0,x
        sta RESP0,x
        sta WSYNC
        rts

SkipRows
        sta WSYNC
        dex
        bne SkipRows
        rts

VerticalSync
        lda #2
        sta WSYNC
        sta VSYNC
        sta VBLANK
        sta WSYNC
        sta WSYNC
        lda #0
        sta WSYNC
        sta VSYNC
        rts

Reset   sei
        cld
        lda #0
        tax
.clear  sta $00,x               ; the TIA, then RAM
        txs
        inx
        bne .clear
        jmp Frame
