package dev.a8jit.junit;

import dev.a8jit.internal.assembler.Assembler;
import dev.a8jit.internal.assembler.Program;
import dev.a8jit.internal.firmware.Firmware;

/** A program that echoes lines, with some routines to call. */
final class Sample {
    static final Program PROGRAM =
            new Assembler().provide("atari.inc", Firmware.equates()).assemble("""
            .include "atari.inc"
            .org $2000
            main:   lda #5
                    ldx #0
                    sta ICCOM
                    stx ICBAL
                    lda #6
                    sta ICBAL+1
                    sta ICBLL
                    stx ICBLL+1
                    jsr CIOV
            counted: inc lines
                    jmp main
            add:    stx $80
                    adc $80
                    rts
            ; int minus(int a, int b), as cc65 would call it
            _minus: sta $80
                    stx $81
                    ldy #0
                    sec
                    lda ($82),y
                    sbc $80
                    pha
                    iny
                    lda ($82),y
                    sbc $81
                    tax
                    inc $82
                    inc $82
                    pla
                    rts
            crash:  .byte 2
            lines:  .word 0
            """);

    private Sample() {}
}
