; C:, the program recorder. Every routine returns Y = status, with N set on an error, and destroys A and X.
;
; Electronic Arts' loaders refuse an OS unless OPEN, CLOSE, GET and PUT begin by loading ICAX2Z, WMODE, FEOF and BPTR.

RECORD_KIND    = CASBUF+2
RECORD_DATA    = CASBUF+3
RECORD_COUNT   = RECORD_DATA+127        ; in a partial record
RECORD_FULL    = $FC
RECORD_PARTIAL = $FA
RECORD_END     = $FE

; Sets the rate to 600 baud. It returns no status.
initialize_cassette:
        set_word CBAUDL, TAPE_DIVISOR
        rts

; Takes: ICAX1Z = OPNIN or OPNOT; ICAX2Z bit 7 for short gaps.
cassette_open:
        lda ICAX2Z
        sta FTYPE
        lda ICAX1Z
        and #OPNIN|OPNOT
        cmp #OPNIN
        beq open_tape_for_reading
        ldy #0
        sty WMODE
        cmp #OPNOT
        beq :+
        ldy #NVALID
        rts
:       lda #2
        jsr prompt_for_tape
        bmi cassette_done
        lda #CASSETTE_ID
        sta DDEVIC
        jsr enable_recording
        lda #WAIT_WRITE_LEADER
        jsr run_leader
        bmi cassette_done
        lda #$80
        sta WMODE
        bne cassette_success

; CSOPIV: beeps, waits for a key and winds into the leader.
open_tape_for_reading:
        lda #1
        jsr prompt_for_tape
        bmi cassette_done
        lda #WAIT_READ_LEADER
; Takes: A = WAIT_READ_LEADER or WAIT_WRITE_LEADER.
run_leader:
        tsx
        stx STACKP
        jsr run_tape
cassette_success:
        ldy #SUCCES
cassette_done:
        rts

; Starts a file, sounds the prompt and waits for a key.
; Takes: A = beeps.
prompt_for_tape:
        sta FREQ
        lda #0
        sta WMODE
        sta FEOF
        sta BPTR
        sta BLIM
@beep:  ldy #60                 ; half a second
        jsr sound_tone
        ldy #10
:       ldx #130
        jsr wait_line_pairs
        dey
        bne :-
        dec FREQ
        bne @beep
        jmp keyboard_get

; Returns: A = the byte.
cassette_get:
        lda FEOF
        beq :+
        ldy #EOFERR
        rts
:       ldx BPTR
        cpx BLIM
        beq :+
        lda RECORD_DATA,x
        inc BPTR
        bne cassette_success
:       jsr read_tape_record
        bmi cassette_done
        ldx #0
        stx BPTR
        ldy #128
        lda RECORD_KIND
        cmp #RECORD_END
        bne :+
        dec FEOF
:       cmp #RECORD_PARTIAL
        bne :+
        ldy RECORD_COUNT
:       sty BLIM
        jmp cassette_get

; Takes: A = the byte.
cassette_put:
        ldx BPTR
        sta RECORD_DATA,x
        inc BPTR
        bpl cassette_success
        lda #RECORD_FULL
; Takes: A = the kind of record.
write_tape_record:
        sta RECORD_KIND
        lda #SPEED_MARK
        sta CASBUF
        sta CASBUF+1
        lda #0
        sta BPTR
        lda #'W'
        ldx #$80
        bne call_recorder

; RBLOKV: reads a record into CASBUF.
read_tape_record:
        lda #'R'
        ldx #$40
call_recorder:
        sta DCOMND
        stx DSTATS
        lda #CASSETTE_ID
        sta DDEVIC
        set_word DBUFLO, CASBUF
        set_word DBYTLO, 3+128
        sta DUNIT
        lda #35
        sta DTIMLO
        lda FTYPE
        sta DAUX2
        jmp SIOV

; After writing, sends what is in the buffer and the end-of-file record. Stops the motor.
cassette_close:
        lda WMODE
        ldy #SUCCES
        asl
        sta WMODE
        bcc @stop
        lda BPTR
        beq :+
        sta RECORD_COUNT
        lda #RECORD_PARTIAL
        jsr write_tape_record
        bmi @stop
:       ldx #127
        lda #0
:       sta RECORD_DATA,x
        dex
        bpl :-
        lda #RECORD_END
        jsr write_tape_record
@stop:  jsr stop_motor
        cpy #0
        rts
