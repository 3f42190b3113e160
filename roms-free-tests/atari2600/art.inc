; Patterns of eight rows, top row first, and colours for their rows. They share a page, so that timing is steady.
        align 256
Critter .byte %00100100
        .byte %00011000
        .byte %01111110
        .byte %11011011
        .byte %11111111
        .byte %10111101
        .byte %10100101
        .byte %00100100
Rocket  .byte %00011000
        .byte %00111100
        .byte %00100100
        .byte %00111100
        .byte %00111100
        .byte %01111110
        .byte %11111111
        .byte %10011001
Planet  .byte %00111100
        .byte %01111110
        .byte %11111111
        .byte %11111111
        .byte %11111111
        .byte %11111111
        .byte %01111110
        .byte %00111100
Flag    .byte %11111000
        .byte %11111110
        .byte %11111111
        .byte %11111110
        .byte %11111000
        .byte %10000000
        .byte %10000000
        .byte %10000000
Nothing ds 8, 0

Gold    .byte $1E,$1E,$1C,$1C,$2C,$2A,$28,$26
Green   .byte $CE,$CE,$CC,$CC,$CA,$CA,$C8,$C6
Ice     .byte $0E,$9E,$9E,$9C,$9C,$9A,$98,$96
Rose    .byte $5E,$5C,$5C,$5A,$4A,$48,$48,$46
