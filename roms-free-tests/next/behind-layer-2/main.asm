; The DMA paints slats on Layer 2, which lies above the sprites: click a pixel to see the layers and who wrote them.
        include "next.inc"

FIRST_PAGE equ 18               ; Layer 2 starts in bank 9
CLEAR   equ $E3
SLAT    equ $B1

main    call stage
        ld a,FIRST_PAGE
page    nextreg_a MMU_6         ; each 8K page is 32 rows: 8 of slat, and 24 clear
        ld hl,slat_fill
        call fill
        ld hl,clear_fill
        call fill
        inc a
        cp FIRST_PAGE + 6
        jr nz,page
        nextreg DISPLAY, $80
        nextreg LAYERS, SPRITES_ON | OVER_BORDER | ORDER_LSU
        show sprites, sprites_end

loop    call next_frame
        ld a,(frames)
        nextreg SPRITE_NUMBER, 0
        nextreg_a SPRITE_BYTE + 1
        jr loop

; Sends the DMA program at HL.
fill    ld bc,FILL_LENGTH << 8 | DMA_PORT
start_dma
        otir
        ret

dma_fill macro source, target, length
        db $83, $7D             ; stop; from A to B, with A's address and the length
        dw source, length
        db $24, $10, $AD        ; A stays and B steps; in one go, with B's address
        dw target
        db $82, $CF, $87        ; once; load; go
        endm

slat_fill
        dma_fill colours, $C000, 8 * 256
FILL_LENGTH equ $ - slat_fill
clear_fill
        dma_fill colours + 1, $C000 + 8 * 256, 24 * 256
colours db SLAT, CLEAR

sprites anchor 216, 0, BALL, GREEN, TWICE
        anchor 72, 84, BLOCK, RED, TWICE
        anchor 88, 92, BLOCK, BLUE, TWICE
sprites_end

        include "stage.inc"
