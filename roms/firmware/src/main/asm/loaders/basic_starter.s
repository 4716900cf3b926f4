; The AUTORUN.SYS of a BASIC program's disk. It stands in for the keyboard, as E:'s GET routine, until BASIC has read the
; commands that the converter appends. They end in a zero.

        .include "../include/atari.inc"
        .include "../include/macros.inc"

LAST_DEVICE = 33                ; offset of the last entry in HATABS
VECTOR_GET  = 4
TABLE_SIZE  = 16
table       = FR0               ; free, since BASIC has not started

        .org $0600

; Points E:'s entry in HATABS at a copy of its vectors with another GET.  Destroys: A, X, Y.
        lda RAMSIZ
        cmp #$B0
        bcs ask_for_basic
        ldx #LAST_DEVICE
@entry: lda HATABS,x
        cmp #'E'
        beq @found
        dex
        dex
        dex
        bpl @entry
        rts
@found: stx entry_offset
        lda HATABS+1,x
        sta table
        sta editor_vectors
        lda HATABS+2,x
        sta table+1
        sta editor_vectors+1
        ldy #TABLE_SIZE-1
:       lda (table),y
        sta vectors,y
        dey
        bpl :-
        set_word vectors+VECTOR_GET, get_character-1
        lda #<vectors
        sta HATABS+1,x
        lda #>vectors
        sta HATABS+2,x
        rts

; Without a cartridge, the DOS's prompt would be given the commands.  Destroys: A, X, Y.
ask_for_basic:
        set_word ICBAL, @text
        set_word ICBLL, @end-@text
        lda #PUTCHR
        sta ICCOM
        ldx #0
        jmp CIOV
@text:  .byte "THIS DISK NEEDS BASIC", EOL
@end:

; E: GET. With the last character it gives E: its own vectors back.
; Returns: A = the next character; Y = SUCCES.  Destroys: X.
get_character:
        ldy position
        inc position
        lda commands+1,y
        bne :+
        ldx entry_offset
        lda editor_vectors
        sta HATABS+1,x
        lda editor_vectors+1
        sta HATABS+2,x
:       lda commands,y
        ldy #SUCCES
        rts

position:
        .byte 0
entry_offset:
        .byte 0
editor_vectors:
        .word 0
vectors:
        .res TABLE_SIZE, 0
commands:
