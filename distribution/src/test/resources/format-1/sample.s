; The program of the stored suite and of the manual's Java snippets.
; It writes a line to D:, P: and E:, waits for a key and for START, and writes 7 to the exit port.

        .include "atari.inc"
        .org $2000

EXIT_PORT = $D5FF
CHANNEL = $10

start:  lda #<file_name
        ldy #>file_name
        jsr write_to
        lda #<printer_name
        ldy #>printer_name
        jsr write_to
        ldx #0
        jsr put_line
ready:  lda CH
        cmp #$FF
        beq ready
        sta key
:       lda CONSOL
        lsr a
        bcs :-
        lda #7
        sta EXIT_PORT
        rts

; Takes: A, Y = low and high byte of a device's name.  Destroys: A, X, Y.
write_to:
        ldx #CHANNEL
        sta ICBAL,x
        tya
        sta ICBAH,x
        lda #8
        sta ICAX1,x
        lda #OPEN
        jsr call_cio
        jsr put_line
        lda #CLOSE
; Takes: A = command, X = channel.  Destroys: A, Y.
call_cio:
        sta ICCOM,x
        jmp CIOV

; Takes: X = channel.  Destroys: A, Y.
put_line:
        lda #<line
        sta ICBAL,x
        lda #>line
        sta ICBAH,x
        lda #$FF
        sta ICBLL,x
        lda #PUTREC
        jmp call_cio

; Takes: A, X = factors.  Returns: A = the product's low byte, X = 0.
multiply:
        sta factor
        lda #0
:       clc
        adc factor
        dex
        bne :-
        rts

file_name:
        .byte "D:SCORES.DAT", EOL
printer_name:
        .byte "P:", EOL
line:   .byte "SCORE 990", EOL
score:  .word 990
key:    .byte 0
factor: .byte 0
