; Colours 8 and 4 make 12 where a sprite with CC overlaps the one before it; without CC one covers the other.
        include "msx2.inc"

main:   TITLE "CC: two sprites, three colours"

        SPRITE 0, 40, 80, BALL, RED             ; the colour table has $08 from $7400
        SPRITE 1, 56, 80, BALL, CC+BLUE         ; and $44 from $7410
        TEXT 28, 124, GREY, "8 OR 4 = 12"

        SPRITE 2, 168, 80, BALL, RED
        SPRITE 3, 184, 80, BALL, BLUE
        TEXT 162, 124, GREY, "without CC"

        SPRITE 4, 96, 152, BALL, 2              ; a chain of three gives more colours still
        SPRITE 5, 108, 152, BALL, CC+BLUE
        SPRITE 6, 120, 152, BALL, CC+PINK
        TEXT 164, 164, GREY, "a chain of 3"

        SHOW MAG
        jp idle

        END_OF_ROM
