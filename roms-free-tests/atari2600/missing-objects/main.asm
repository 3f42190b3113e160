; Five objects should stand on the five steps, and each is missing for another reason. Hold fire to mend them all.
        include "kernel.inc"

        seg.u variables
        org $80
Faulty  ds 1                    ; $FF, or 0 while fire is held
        seg code

        mac STEP                ; PF0, PF1, PF2: a platform under the object
        NEXT_ROW
        PUT PF0, {1}
        PUT PF1, {2}
        PUT PF2, {3}
        GO_TO ROW + 4
        PUT PF0, 0
        sta PF1
        sta PF2
        endm

Frame   BEGIN_FRAME
        ldx #0
        bit INPT4
        bpl .mended
        dex
.mended stx Faulty
        PUT COLUBK, $A0
        PUT COLUPF, $C8
        PUT CTRLPF, $31         ; reflected, and a ball 8 wide
        PUT NUSIZ0, $20         ; missiles 4 wide
        sta NUSIZ1
        PLACE P0, 20
        PLACE P1, 36
        PLACE M1, 68
        PLACE BL, 76
        MOVE
        BEGIN_PICTURE

; P0: with VDELP0 on, it shows only what a write to GRP1 has latched, and this loop has none.
        lda Faulty
        and #1
        sta VDELP0
        PUT COLUP0, $1C
        GO_TO 49
        ldy #0
Delayed lda Critter,y
        sta WSYNC
        sta GRP0
        sta WSYNC
        iny
        cpy #8
        bne Delayed
ROW     set ROW + 16
        lda #0
        NEXT_ROW
        sta GRP0
        sta VDELP0
        STEP $00, $F0, $00

; P1: RESP1 twice on every line, so its counter never gets round to the main copy.
        PUT COLUP1, $5C
        GO_TO 83
        ldy #0
Strobed tya
        lsr
        tax
        lda Rocket,x
        sta WSYNC
        sta GRP1
        bit Faulty
        bpl .leave
        sta RESP1
        jsr Return
        nop
        sta RESP1
.leave  iny
        cpy #16
        bne Strobed
ROW     set ROW + 16
        lda #0
        NEXT_ROW
        sta GRP1
        STEP $00, $0F, $00

; M0: enabled, but still locked to its player.
        lda Faulty
        sta RESMP0
        PLACE M0, 54
        MOVE
        GO_TO 126
        PUT ENAM0, 2
        GO_TO 134
        PUT ENAM0, 0
        sta RESMP0
        STEP $00, $00, $0F

; M1: switched off again before the beam gets to it.
        GO_TO 159
        ldy #8
Hasty   lda #2
        sta WSYNC
        sta ENAM1
        eor Faulty
        sta ENAM1
        dey
        bne Hasty
ROW     set ROW + 8
        NEXT_ROW
        sty ENAM1
        STEP $00, $00, $F0

; BL: enabled with 1, where the chip looks at bit 1.
        GO_TO 194
        lda Faulty
        eor #2
        and #3
        sta ENABL
        GO_TO 202
        PUT ENABL, 0
        STEP $00, $00, $C0
        END_FRAME

Return  rts

        include "art.inc"
        END_PROGRAM
