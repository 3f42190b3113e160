; No two blocks touch on screen, yet the collision flag rises: pairs meet outside the clip window and on unseen lines.
        include "next.inc"

main    call stage
        nextreg LAYERS, SPRITES_ON | OVER_BORDER | CLIP_BORDER
        nextreg SPRITE_CLIP, 0          ; x = 0 to 191: the window counts pairs of pixels
        nextreg SPRITE_CLIP, 95
        nextreg SPRITE_CLIP, 0
        nextreg SPRITE_CLIP, 255
        show sprites, sprites_end
        jp idle

sprites anchor 168, 80, BLOCK, RED, TWICE       ; 0 and 1 meet at x = 196 to 199, which is clipped
        anchor 196, 96, BLOCK, ORANGE, TWICE
        anchor 64, 240, BLOCK, GREEN, TWICE     ; 2 and 3 meet on lines 264 to 271, which are built but never shown
        anchor 80, 264, BLOCK, CYAN, 0
        anchor 120, 496, BLOCK, BLUE, TWICE     ; 4 and 5 meet on line 511, the only one built above the picture
        anchor 144, 496, BLOCK, PURPLE, 0
        anchor 400, 160, BLOCK, YELLOW, 0       ; 6 and 7 meet beyond X 319, where nothing is drawn: no flag
        anchor 408, 160, BLOCK, GREY, 0
        anchor 64, 112, BALL, YELLOW, TWICE
sprites_end

        include "stage.inc"
