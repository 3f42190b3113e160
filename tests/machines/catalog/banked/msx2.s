; An ASCII8 cartridge whose banks 1 and 2 set up sprites 0 and 1 from the same address.
vdp_data = 0x98
vdp_control = 0x99
bank_at_6000 = 0x6800
init32 = 0x006F
write_attributes = 0x4000 + 0x1B00

        .area _HOME
        .ascii "AB"
        .dw start, 0, 0, 0, 0, 0, 0
start:: call init32
        di
        ld a, #<write_attributes
        out (vdp_control), a
        ld a, #>write_attributes
        out (vdp_control), a
        ld a, #1
        ld (bank_at_6000), a
        call 0x6000
        ld a, #2
        ld (bank_at_6000), a
        call 0x6000
idle:   jr idle

        .macro attributes
        ld b, #4
        out (vdp_data), a
        djnz . - 2
        ret
        .endm

        .area _BANK1
place_hero::
        attributes

        .area _BANK2
place_boss::
        attributes
