; Plays a scene on the Atari 2600. The compiler writes the code for every line of every frame, cuts it into clips, and
; stores each different clip once. This part makes the 262-line frame round them, and strings them together.
;
; It sits at the top of the last 2K, which is always mapped. If the clips outgrow 4K, the cartridge is a 3F one, where
; any store to $00-$3F switches the other 2K. So the TIA is reached through its mirror at $40.
        processor 6502

BANK    = $3F
VSYNC   = $40
VBLANK  = $41
WSYNC   = $42
NUSIZ0  = $44
NUSIZ1  = $45
COLUBK  = $49
CTRLPF  = $4A
RESP0   = $50
RESP1   = $51
RESM0   = $52
RESM1   = $53
RESBL   = $54
GRP0    = $5B
HMP0    = $60
CXCLR   = $6C
INTIM   = $284
TIM64T  = $296

OBJECTS = 5
STAY    = $80           ; HMxx for no motion, when HMOVE comes at cycle 73

; Where the next frame's record is. A record is a count of bytes, and then those bytes in the order that they leave
; the stack: where the record after it is, and a bank and a return address for each clip. The last is Overscan.
record_bank = $80
record      = $81

        org $FF00
Reset   sei
        cld
        ldx #$FF
        txs
        lda #0
        ldx #CXCLR - NUSIZ0
.clear  sta NUSIZ0,x
        dex
        bpl .clear
        lda Background
        sta COLUBK
        ldx #2
.first  lda FirstRecord,x
        sta record_bank,x
        dex
        bpl .first

Overscan                ; rows 229 to 258. Every frame's clips start from the state that is set here.
        lda #2
        sta WSYNC
        sta VBLANK
        ldx #OBJECTS - 1
.object lda #0
        sta GRP0,x
        lda #STAY
        sta HMP0,x
        dex
        bpl .object
        lda #0
        sta NUSIZ0
        sta NUSIZ1
        sta CTRLPF
        sta WSYNC       ; the loop above took a line and a half
        sta RESP0
        sta RESP1
        sta RESM0
        sta RESM1
        sta RESBL
        ldx #28
        jsr SkipLines

        lda #2          ; rows 259 to 261
        sta VSYNC
        ldx #3
        jsr SkipLines
        stx VSYNC

        lda #38         ; runs out in the middle of row 31
        sta TIM64T
        sta CXCLR
        lda record_bank
        sta BANK
        ldy #0
        lda (record),y
        tay
.push   lda (record),y
        pha
        dey
        bne .push
        pla
        sta record_bank
        pla
        sta record
        pla
        sta record + 1
.wait   lda INTIM
        bne .wait

NextClip                ; each clip begins with WSYNC, and ends by jumping here
        pla
        sta BANK
        rts

SkipLines
        sta WSYNC
        dex
        bne SkipLines
        rts

        repeat 30       ; a clip waits by calling into these
        nop
        repend
Delay   rts

Background
        .byte 0
FirstRecord
        .byte 0, 0, 0

        org $FFFA
        .word Reset, Reset, Reset
