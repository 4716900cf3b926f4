; A colour bar: a display list interrupt on every line of the picture, for ever.

        .include "atari.inc"
LINES = 192
        .org $2000
start:  ldx #0
        lda #$80                ; One blank line, with an interrupt
fill:   sta list+3,x
        inx
        cpx #LINES
        bne fill
        lda #$41                ; Jump, and wait for the vertical blank
        sta list+3,x
        lda #<list
        sta list+4,x
        sta SDLSTL
        lda #>list
        sta list+5,x
        sta SDLSTL+1
        lda #<paint
        sta VDSLST
        lda #>paint
        sta VDSLST+1
        lda #$C0
        sta NMIEN
frame:  lda RTCLOK+2
wait:   cmp RTCLOK+2
        beq wait
        sta $80
        jmp frame

paint:  pha
        inc $80
        lda $80
        sta COLBK
        pla
        rti

list:   .byte $70, $70, $70
