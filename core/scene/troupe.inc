; Moves a scene's actors and hands their pieces to a Z80 machine's player. troupe.cpp models this, and
; troupe_table.cpp writes its table. The player defines:
;   troupe       the table, in RAM
;   troupe_work  ten bytes of RAM
;   SLOTS        the size of the chip's sprite table
;   put_piece    sends the piece at HL, of an actor at (actor_x, actor_y), and steps HL past it; it may change
;                A, BC, DE and IX

actor_count     equ troupe
rota_start      equ troupe + 2          ; the first actor that flickers, or 0
rota_stride     equ troupe + 4
rota_cycle      equ troupe + 6
actors          equ troupe + 8

; An actor. Speeds and phases are in 256ths of a pixel; the position is the phase plus the lowest coordinate.
X_SPEED         equ 0
X_PHASE         equ 2
Y_SPEED         equ 4
Y_PHASE         equ 6
X_LOWEST        equ 8
Y_LOWEST        equ 10
FIGURE          equ 12                  ; points at a count of pieces, which follow it
SUCCESSOR       equ 14                  ; the next actor that flickers, or 0 if this one does not
ACTOR_SIZE      equ 16

STAGE_HEIGHT    equ 192

actor_x         equ troupe_work
actor_y         equ troupe_work + 2
rota_leader     equ troupe_work + 4
rota_turn       equ troupe_work + 6
frames_left     equ troupe_work + 8

; Sends actors until one does not fit. Returns the slots left over in A.
; DE counts the places, C the free slots and B an actor's pieces; put_piece has the other set of registers.
put_actors
        ld hl,(rota_leader)
        ld (rota_turn),hl
        ld iy,actors
        ld de,(actor_count)
        ld c,SLOTS
next_place
        ld a,d
        or e
        ld a,c
        ret z
        dec de
        call take_turn
        ld l,(ix+FIGURE)
        ld h,(ix+FIGURE+1)
        ld a,c
        ld b,(hl)
        cp b
        ret c
        sub b
        ld c,a
        inc hl
        push hl
        exx
        call locate_actor
        ld de,ACTOR_SIZE
        add iy,de
        pop hl
        exx
next_piece
        exx
        call put_piece
        exx
        djnz next_piece
        jr next_place

; IX = the actor who stands at place IY in this frame.
take_turn
        ld a,(iy+SUCCESSOR+1)
        or a
        jr nz,take_rota_turn
        push iy
        pop ix
        ret
take_rota_turn
        ld ix,(rota_turn)
        ld l,(ix+SUCCESSOR)
        ld h,(ix+SUCCESSOR+1)
        ld (rota_turn),hl
        ret

locate_actor
        ld d,0
        ld e,(ix+X_PHASE+1)
        ld l,(ix+X_LOWEST)
        ld h,(ix+X_LOWEST+1)
        add hl,de
        ld (actor_x),hl
        ld e,(ix+Y_PHASE+1)
        ld l,(ix+Y_LOWEST)
        ld h,(ix+Y_LOWEST+1)
        add hl,de
        ld (actor_y),hl
        ret

; Adds the speed at HL to the phase after it. Leaves HL on the phase's high byte, which is in A with its carry.
add_speed macro
        ld a,(hl)
        inc hl
        ld d,(hl)
        inc hl
        add a,(hl)
        ld (hl),a
        inc hl
        ld a,d
        adc a,(hl)
        endm

; Steps on to the next frame.
advance
        ld hl,actors
        ld bc,(actor_count)
move_actor
        ld a,b
        or c
        jr z,advance_rota
        add_speed
        ld (hl),a
        inc hl
        add_speed
        jr c,wrap_y
        cp STAGE_HEIGHT
        jr c,store_y
wrap_y  sub STAGE_HEIGHT
store_y ld (hl),a
        ld de,ACTOR_SIZE - (Y_PHASE + 1)
        add hl,de
        dec bc
        jp move_actor

advance_rota
        ld hl,(frames_left)
        dec hl
        ld (frames_left),hl
        ld a,h
        or l
        jr z,restart_rota
        ld bc,(rota_stride)
        ld hl,(rota_leader)
        ld de,SUCCESSOR
next_leader
        ld (rota_leader),hl
        ld a,b
        or c
        ret z
        add hl,de
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        dec bc
        jr next_leader

restart_rota
        ld hl,(rota_start)
        ld (rota_leader),hl
        ld hl,(rota_cycle)
        ld (frames_left),hl
        ret
