; Fills the RAM under the OS's ROM, where no loader can put a segment. An executable calls the first routine, loads its
; own bytes over the copy that this leaves at $4000, and calls the second. So a program that ran with the OS copied to
; RAM gets a copy of whichever OS it is now loaded on.

        .include "../include/atari.inc"

SOURCE = $F0
TARGET = $F2
STAGE  = $8000                  ; how far below its place a byte is staged

        .org $3F00
        jmp stage_rom
        sei
        lda #0
        sta NMIEN
        lda PORTB
        pha
        and #$FE
        sta PORTB
        lda #>($C000-STAGE)
        jsr copy
        pla
        sta PORTB
        lda #$40
        sta NMIEN
        cli
        rts

; Copies the ROM to $4000-$7FFF.  Destroys: A, Y, SOURCE, TARGET.
stage_rom:
        lda #$C0
; Takes: A = the first page to read.
copy:   sta SOURCE+1
        ldy #0
        sty SOURCE
        sty TARGET
@page:  lda SOURCE+1
        eor #>STAGE
        sta TARGET+1
        and #$78
        cmp #$50                ; the chips, at $D000-$D7FF
        beq @next
:       lda (SOURCE),y
        sta (TARGET),y
        iny
        bne :-
@next:  inc SOURCE+1
        lda SOURCE+1
        and #$3F
        bne @page
        rts
