; The end of every Next example: the backdrop, palette and patterns that they share, and a few routines.

; Sets up all of those. Pattern value 0 is transparent, and sprites show over the border.
stage   nextreg LAYERS, SPRITES_ON | OVER_BORDER
        nextreg SPRITE_CLEAR, 0
        call backdrop
        call hues
        ld bc,SPRITE_SELECT
        xor a
        out (c),a
        ld hl,art
        ld de,PATTERN_COUNT * 256
art_loop
        call art_pixel
draw_pattern
        out (SPRITE_PATTERNS),a
        dec de
        ld a,d
        or e
        jr nz,art_loop
        ret

; Returns in A the value of the character at HL, and steps HL.
art_pixel
        ld a,(hl)
        inc hl
        sub '0'
        ret nc
        xor a
        ret

; Squares of 16 pixels in two dark blues, inside a black border.
DARK    equ $001
LESS_DARK equ $00A
backdrop
        nextreg PALETTE_CONTROL, 0
        nextreg PALETTE_INDEX, 17
        nextreg PALETTE_VALUE_9, DARK >> 1
        nextreg PALETTE_VALUE_9, DARK & 1
        nextreg PALETTE_VALUE_9, LESS_DARK >> 1
        nextreg PALETTE_VALUE_9, LESS_DARK & 1
        ld hl,$5800
square  ld a,l
        and %01000010
        ld a,1 << 3
        jp pe,paint_square
        ld a,2 << 3
paint_square
        ld (hl),a
        inc hl
        ld a,h
        cp $5B
        jr nz,square
        ret

; Each palette offset gets four shades of one hue at 1 to 4, white at 5, and the backdrop's darker blue at 6.
hues    nextreg PALETTE_CONTROL, $20
        ld c,1
hue_round
        ld hl,shades
hue     ld a,c
        nextreg_a PALETTE_INDEX
        ld b,4
shade   ld a,(hl)
        inc hl
set_shade
        nextreg_a PALETTE_VALUE
        djnz shade
        nextreg PALETTE_VALUE, $FF
        nextreg PALETTE_VALUE_9, DARK >> 1
        nextreg PALETTE_VALUE_9, DARK & 1
        ld a,c
        add a,16
        ret c
        ld c,a
        cp 8 * 16 + 1
        jr z,hue_round
        jr hue

shades  db $40, $A0, $E0, $ED   ; red
        db $44, $CC, $F0, $F9   ; orange
        db $68, $D4, $FC, $FE   ; yellow
        db $08, $10, $38, $9D   ; green
        db $09, $12, $1B, $9F   ; cyan
        db $02, $06, $2F, $77   ; blue
        db $41, $62, $A7, $F3   ; purple
        db $49, $6E, $B6, $DB   ; grey

; Sends DE bytes of attributes from HL, starting with sprite 0.
send_sprites
        ld bc,SPRITE_SELECT
        xor a
        out (c),a
send_loop
        ld a,(hl)
        inc hl
send_attribute
        out (SPRITE_ATTRS),a
        dec de
        ld a,d
        or e
        jr nz,send_loop
        ret

; Waits until the beam has passed the picture, then copies the sprite status to `status` and counts the frame.
BELOW_PICTURE equ 250
next_frame
        ld bc,REG_SELECT
        ld a,RASTER_LINE
        out (c),a
        inc b
leave_line
        in a,(c)
        cp BELOW_PICTURE
        jr z,leave_line
reach_line
        in a,(c)
        cp BELOW_PICTURE
        jr nz,reach_line
        ld bc,SPRITE_SELECT
read_status
        in a,(c)
        ld (status),a
        ld hl,(frames)
        inc hl
        ld (frames),hl
        ret

; For programs with nothing more to do.
idle    call next_frame
        jr idle

status  db 0
frames  dw 0

art     db ".....111111....."   ; BALL
        db "...1133333311..."
        db "..134443333321.."
        db ".13455443333321."
        db ".13455443333321."
        db "1334444333333221"
        db "1333443333333221"
        db "1333333333333221"
        db "1333333333332221"
        db "1333333333332221"
        db "1233333333322221"
        db ".12333333222221."
        db ".12222222222221."
        db "..122222222221.."
        db "...1122222211..."
        db ".....111111....."

        db "4444444444444442"   ; BLOCK: all 256 pixels are opaque
        db "4544444444444421"
        rept 12
        db "4433333333333321"
        endm
        db "4222222222222221"
        db "2111111111111111"

        db "454............."   ; BAR: three pixels wide
        rept 14
        db "432............."
        endm
        db "221............."

        db "333..........333"   ; MARKER: at twice the size, frames a sprite without touching it
        db "3..............3"
        db "3..............3"
        rept 10
        db "................"
        endm
        db "3..............3"
        db "3..............3"
        db "333..........333"

        db "1234433333333221"   ; HULL
        db "1234433333333221"
        db "1234431111333221"
        db "1234315544133221"
        db "1234154444413221"
        db "1234154444413221"
        db "1234144444213221"
        db "1234314422133221"
        db "1234431111333221"
        db "1234433333333221"
        db "1234422222233221"
        db "1234433333333221"
        db "1234422222233221"
        db "1234433333333221"
        db "1222222222222221"
        db ".11111111111111."

        db ".......11......."   ; NOSE
        db "......1541......"
        db "......1431......"
        db ".....154321....."
        db ".....144321....."
        db "....15443321...."
        db "....14433321...."
        db "...1544333321..."
        db "...1443333321..."
        db "..134433333321.."
        db "..134433333321.."
        db ".12344333333221."
        db ".12344333333221."
        db "1234433333333221"
        db "1234433333333221"
        db "1111111111111111"

        db "11.............."   ; WING, the right one
        db "3411............"
        db "334411.........."
        db "33334411........"
        db "3333334411...11."
        db "333333334411.151"
        db "3333333333441141"
        db "3333333333334431"
        db "3333333333333331"
        db "2233333333333331"
        db "1122333333333331"
        db "..11223333333331"
        db "....112233333331"
        db "......1122333321"
        db "........11222221"
        db "..........11111."

        db "...2345555432..."   ; FLAME
        db "..233455554332.."
        db "..233455554332.."
        db "..223445544322.."
        db "...2334554332..."
        db "...2234444322..."
        db "....23344332...."
        db "....22344322...."
        db ".....233332....."
        db ".....223322....."
        db "......2332......"
        db "......2222......"
        db ".......22......."
        db ".......2........"
        db "........2......."
        db "................"

        rept 16
        db "6666666666666666"   ; FLAT: the colour of the backdrop's darker squares
        endm

        ds $C000 - $
