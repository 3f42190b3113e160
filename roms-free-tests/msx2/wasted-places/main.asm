; Only five owls show, yet the sixth is dropped: a blank sprite, one of colour 0 and a lone CC each take a place.
        include "msx2.inc"

main:   TITLE "Unseen sprites take places too"
        BOX 8, 96, 240, 2, 6

        SPRITE 0, 16, 80, OWL, CC+CYAN          ; no sprite before it to join
        SPRITE 1, 42, 80, OWL, RED
        SPRITE 2, 68, 80, OWL, YELLOW
        SPRITE 3, 94, 80, BLANK, WHITE
        SPRITE 4, 120, 80, OWL, GREEN
        SPRITE 5, 146, 80, OWL, 0
        SPRITE 6, 156, 80, OWL, 5
        SPRITE 7, 198, 80, OWL, 13
        SPRITE 8, 208, 80, OWL, WHITE

        TEXT 16, 104, YELLOW, "^0           ^3       ^5         ^8"
        TEXT 16, 132, GREY, "0 has CC and nothing to join"
        TEXT 16, 144, GREY, "3 has a blank pattern"
        TEXT 16, 156, GREY, "5 has colour 0"
        TEXT 16, 168, GREY, "8 finds the line full"
        SHOW 0
        jp idle

        END_OF_ROM
