; The start of every Next example: a NEX header, names for the hardware, and macros. The program begins at `main`.

; Ports.
SPRITE_SELECT   equ $303B       ; reads as the status: bit 0 collision, bit 1 overflow
SPRITE_ATTRS    equ $57
SPRITE_PATTERNS equ $5B
REG_SELECT      equ $243B
DMA_PORT        equ $6B
ULA_PORT        equ $FE

; Next registers.
LAYERS          equ $15
SPRITE_CLIP     equ $19
RASTER_LINE     equ $1F
SPRITE_NUMBER   equ $34
SPRITE_BYTE     equ $35         ; to $39
SPRITE_BYTE_INC equ $75         ; to $79
PALETTE_INDEX   equ $40
PALETTE_VALUE   equ $41
PALETTE_CONTROL equ $43
PALETTE_VALUE_9 equ $44
SPRITE_CLEAR    equ $4B
MMU_6           equ $56
COPPER_DATA     equ $60
COPPER_ADDRESS  equ $61
COPPER_CONTROL  equ $62
DISPLAY         equ $69

; Bits of LAYERS.
SPRITES_ON      equ $01
OVER_BORDER     equ $02
ORDER_LSU       equ $04
CLIP_BORDER     equ $20

; Attribute byte 2. The palette offsets pick a hue in the palette that stage.inc sets up.
RED             equ $00
ORANGE          equ $10
YELLOW          equ $20
GREEN           equ $30
CYAN            equ $40
BLUE            equ $50
PURPLE          equ $60
GREY            equ $70
MIRROR_X        equ $08
MIRROR_Y        equ $04
ROTATE          equ $02
ADD_PALETTE     equ $01         ; of a relative

; Byte 3.
VISIBLE         equ $80
FIVE_BYTES      equ $40

; Byte 4.
FOUR_BIT        equ $80
SECOND_HALF     equ $40         ; N6 of an anchor
BIG             equ $20
RELATIVE        equ $40
WIDE_2          equ $08
WIDE_8          equ $18
TALL_2          equ $02
TALL_4          equ $04
TWICE           equ WIDE_2 | TALL_2

; The patterns of stage.inc.
BALL            equ 0
BLOCK           equ 1
BAR             equ 2
MARKER          equ 3
HULL            equ 4
NOSE            equ 5
WING            equ 6
FLAME           equ 7
FLAT            equ 8
PATTERN_COUNT   equ 9

nextreg macro number, value
        db $ED, $91, number, value
        endm

nextreg_a macro number
        db $ED, $92, number
        endm

; The five bytes of a visible anchor.
anchor  macro x, y, pattern, look, fifth
        db (x) & 255, (y) & 255, (look) | ((x) >> 8), VISIBLE | FIVE_BYTES | (pattern), (fifth) | ((y) >> 8)
        endm

; The five bytes of a visible relative.
part    macro dx, dy, pattern, look, fifth
        db (dx) & 255, (dy) & 255, look, VISIBLE | FIVE_BYTES | (pattern), RELATIVE | (fifth)
        endm

; Sends the attributes from `first` up to `last`, starting with sprite 0.
show    macro first, last
        ld hl,first
        ld de,last - first
        call send_sprites
        endm

        org $8000 - 512
        db "NextV1.2", 0, 1, 0, 0
        dw $C000, main, 0       ; SP and PC
        db 0, 0, 1              ; the file holds bank 2 alone
        ds $8000 - $
