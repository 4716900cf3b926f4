; A game's frame: four short players that cross the text screen, whose collisions are read after each picture.

        .include "atari.inc"
        .org $2000
OBJECTS = $3000
HITS    = $80

start:  ldx #11
        lda #$FF
shape:  sta OBJECTS+$420,x
        sta OBJECTS+$560,x
        sta OBJECTS+$668,x
        sta OBJECTS+$7C0,x
        dex
        bpl shape

        lda #>OBJECTS
        sta PMBASE
        lda #$3E
        sta SDMCTL
        lda #3
        sta GRACTL

frame:  lda RTCLOK+2
wait:   cmp RTCLOK+2
        beq wait
        ldx #3
player: lda P0PF,x
        ora P0PL,x
        sta HITS,x
        lda RTCLOK+2
        sta HPOSP0,x
        dex
        bpl player
        sta HITCLR
        jmp frame
