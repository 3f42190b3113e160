; Captions in SCREEN 5, in the BIOS's font at 6 dots a character.

print_inline:
        call wait_for_command
        pop hl                  ; half of X, Y, colour, text, 0
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        ld a,(hl)
        inc hl
        sla e                   ; the address is Y * 128 + half of X
        srl d
        rr e
        ex de,hl
        call print
        inc de
        push de
        ret

print_hex:
        push af
        rrca
        rrca
        rrca
        rrca
        call hex_digit
        ld (hex_text),a
        pop af
        call hex_digit
        ld (hex_text+1),a
        xor a
        ld (hex_text+2),a
        ld de,hex_text
        ld a,YELLOW

; Draws the text at DE in colour A at VRAM address HL. Leaves DE on the text's closing 0.
print:  ld (ink),a
        ld c,0                  ; the row of the characters
print_row:
        call write_at
        push de
        push hl
        call print_characters
        pop hl
        inc c
        bit 3,c
        jr nz,print_done
        ld de,128
        add hl,de
        pop de
        jr print_row
print_done:
        pop hl
        ret

print_characters:
        ld a,(de)
        or a
        ret z
        push de
        ld l,a
        ld h,0
        ld b,h
        add hl,hl
        add hl,hl
        add hl,hl
        add hl,bc
        ld de,(CGTABL)
        add hl,de
        ld d,(hl)
        ld hl,ink
        ld b,3
print_two_dots:
        sla d
        sbc a,a
        and (hl)
        add a,a
        add a,a
        add a,a
        add a,a
        sla d
        jr nc,write_text
        or (hl)
write_text:
        out (VDP_DATA),a
        djnz print_two_dots
        pop de
        inc de
        jr print_characters

hex_digit:
        and 0Fh
        add a,"0"
        cp "9"+1
        ret c
        add a,"A"-"9"-1
        ret
