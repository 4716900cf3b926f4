; A demo's frame: four players that move in each of 24 display list interrupts, over a display list that changes.

        .include "atari.inc"
        .org $2000
OBJECTS = $3000
LIST    = $3800

start:  ldx #0
        lda #$FF
fill:   sta OBJECTS+$400,x
        sta OBJECTS+$500,x
        sta OBJECTS+$600,x
        sta OBJECTS+$700,x
        inx
        bne fill

row:    lda #$C4                ; text with a new address and an interrupt
        sta LIST,x
        lda #0
        sta LIST+1,x
        lda #$E0
        sta LIST+2,x
        inx
        inx
        inx
        cpx #3*24
        bne row
        lda #$41
        sta LIST,x
        lda #<LIST
        sta LIST+1,x
        sta SDLSTL
        lda #>LIST
        sta LIST+2,x
        sta SDLSTL+1

        lda #<move
        sta VDSLST
        lda #>move
        sta VDSLST+1
        lda #>OBJECTS
        sta PMBASE
        lda #$3E
        sta SDMCTL
        lda #3
        sta GRACTL
        lda #$C0
        sta NMIEN

frame:  lda RTCLOK+2
wait:   cmp RTCLOK+2
        beq wait
        inc LIST+1
        jmp frame

move:   pha
        lda VCOUNT
        adc RTCLOK+2
        sta WSYNC
        sta HPOSP0
        sta COLPM0
        adc #20
        sta HPOSP0+1
        adc #20
        sta HPOSP0+2
        adc #20
        sta HPOSP0+3
        pla
        rti
