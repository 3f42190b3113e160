; The eight settings of NUSIZ0, one to a band; P1, on the right, passes the edge and comes in at the left.
        include "kernel.inc"

        mac SHOW                ; NUSIZ0, colours, P1's pattern
        BAND 40 + 23 * {1}, $90 + [{1} & 1] * 2
        PUT NUSIZ0, {1}
        GO_TO ROW + 2
        DRAW Critter, {2}, {3}, Ice
        endm

Frame   BEGIN_FRAME
        PUT NUSIZ1, 7           ; quad size, which starts a pixel late
        PLACE P0, 40
        PLACE P1, 143
        MOVE
        BEGIN_PICTURE
        SHOW 0, Gold, Nothing
        SHOW 1, Green, Nothing
        SHOW 2, Rose, Nothing
        SHOW 3, Ice, Nothing
        SHOW 4, Gold, Planet
        SHOW 5, Green, Nothing
        SHOW 6, Rose, Nothing
        SHOW 7, Ice, Nothing
        END_FRAME

        include "art.inc"
        END_PROGRAM
