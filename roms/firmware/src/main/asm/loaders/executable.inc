; The loader of a boot disk or a boot tape. It calls only SIOV and takes no page zero, so it works on any OS and a
; segment may load anywhere else. It is moved by adjusting whole words: never take < or > of an address in it.

        .include "../include/atari.inc"
        .include "../include/macros.inc"
.ifndef ORIGIN
ORIGIN = $2000
.endif

BLOCK     = 128
BLOCKS    = 3
MOTOR_OFF = $3C
KNOWN_RTS = $E4C0               ; where Atari's OSes, and those that follow them, have an RTS
USUAL_MEMLO = $0700
.if TAPE
PAYLOAD   = 3                   ; after the speed marks and the control byte
.else
PAYLOAD   = 0
.endif

        .org ORIGIN
        .byte 0, BLOCKS
        .word ORIGIN, start
        clc
return: rts
        .byte 0
; The converter fills these in, and finds them by their offsets.
        .byte 0, 0, 0           ; the length of the file
        .byte "A8J", 1          ; whose loader this is, and its version
segments:
        .word 0
first_address:
        .word 0
loading_memlo:
        .word USUAL_MEMLO

next_segment:
        lda #0
        sta INITAD
        sta INITAD+1
@marker:
        jsr get_byte
        sta store+1
        jsr get_byte
        sta store+2
        and store+1
        cmp #$FF
        beq @marker
        jsr get_byte
        sta last_address
        jsr get_byte
        sta last_address+1
next_byte:
        jsr get_byte
store:  sta $FFFF
        lda store+1
        cmp last_address
        lda store+2
        sbc last_address+1
        inc store+1
        bne :+
        inc store+2
:       bcc next_byte
        lda INITAD
        ora INITAD+1
        beq :+
        jsr call_initad
:       lda segments
        bne :+
        dec segments+1
:       dec segments
        bne next_segment
        lda segments+1
        bne next_segment

        lda MEMLO+1             ; gives the loader's memory back, unless the program has moved MEMLO itself
        cmp loading_memlo+1
        bne :+
        lda MEMLO
        cmp loading_memlo
        bne :+
        set_word MEMLO, USUAL_MEMLO
:       jsr call_runad
halt:   jmp halt                ; there is no DOS to return to, and this keeps the program's output on the screen

; These call a routine of the program, and so destroy everything.
call_initad:
        jsr prepare_call
        jmp (INITAD)
call_runad:
        jsr prepare_call
        jmp (RUNAD)

; Leaves the registers as a DOS's last call of CIO does.
prepare_call:
.if TAPE
        lda #MOTOR_OFF
        sta PACTL
.endif
        ldx #$10
        ldy #1
        cpy #1
        rts

; Returns: A = the file's next byte.  Destroys: X, Y.
get_byte:
        ldx position
        bpl @have
@read:  ldx #11
:       lda request,x
        sta DDEVIC,x
        dex
        bpl :-
        php                     ; an INITAD routine may have masked interrupts and switched the OS out
        lda PORTB
        pha
        ora #1
        sta PORTB
        cli
        jsr SIOV
        sei
        pla
        sta PORTB
        plp
        tya
.if TAPE
        bpl :+
        jsr prepare_call        ; a tape cannot be asked again: stop it, and turn the border red
        lda #$34
        sta COLOR4
        bne halt
.else
        bmi @read
        inc sector
        bne :+
        inc sector+1
.endif
:       ldx #0
@have:  lda buffer+PAYLOAD,x
        inx
        stx position
        rts

position:
        .byte BLOCK
last_address:
        .word 0
request:
.if TAPE
        .byte $60, 0, 'R', $40
        .word buffer, 35, PAYLOAD+BLOCK
        .byte 0, $80            ; short gaps
.else
        .byte $31, 1, 'R', $40
        .word buffer, 15, BLOCK
sector: .word BLOCKS+1
.endif

; The OS calls this as DOSINI, which it does even if there is a cartridge to start. The buffer then takes its place.
buffer:
start:  ldx #1
        stx BOOTQ
:       lda first_address,x
        sta RUNAD,x
        lda loading_memlo,x
        sta MEMLO,x
        lda own_rts,x
        sta DOSINI,x
        dex
        bpl :-
        inx
        stx COLDST
        lda KNOWN_RTS
        cmp return
        bne :+
        set_word DOSINI, KNOWN_RTS
:       jmp next_segment
own_rts:
        .word return

        .assert buffer + PAYLOAD + BLOCK <= ORIGIN + BLOCKS * BLOCK, error, "the loader is too long"
        .res ORIGIN + BLOCKS * BLOCK - *, 0
