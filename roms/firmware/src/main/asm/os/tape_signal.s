; SIO's side of the program recorder: gaps, records and the measuring of their speed.

TAPE_DIVISOR = $05CC            ; 600 baud
SPEED_MARK   = $55

; Offsets into the table of waits
WAIT_WRITE_LEADER = 0
WAIT_READ_LEADER  = 2
WAIT_WRITE_GAP    = 4           ; and the short one after it
WAIT_READ_GAP     = 8           ; likewise

; Frames on NTSC and on PAL. Only the leaders need a high byte.
tape_waits_low:
        .lobytes 1152, 960,  576, 480,  180, 150,  15, 13,  120, 100,  10, 8
tape_waits_high:
        .hibytes 1152, 960,  576, 480

; Runs the motor for a while.
; Takes: A = offset into the table of waits; STACKP, for BREAK.  Destroys: A, X, Y.
run_tape:
        sta TEMP1
        lda #PIA_LINE_LOW
        sta PACTL
        jsr video_standard
        txa
        ora TEMP1
        tax
        ldy tape_waits_low,x
        lda #0
        cpx #WAIT_WRITE_GAP
        bcs :+
        lda tape_waits_high,x
:       tax
        jsr start_timer
:       lda BRKKEY
        beq tape_break
        lda TIMFLG
        bne :-
        rts

tape_break:
        jmp abort_sio

; Takes: A = the offset of a long gap, which DAUX2 bit 7 makes the short one.  Destroys: A, X, Y.
run_tape_gap:
        bit DAUX2
        bpl run_tape
        ora #2
        bne run_tape

; Starts the mark tone.  Destroys: A, X, Y.
enable_recording:
        lda #<TAPE_DIVISOR
        ldx #>TAPE_DIVISOR
        jsr set_serial_rate
        jmp enable_sending

; Reads or writes one record. The motor stays on afterwards if the gaps are short.
; Returns: Y = status.  Destroys: A, X.
transfer_cassette_record:
        jsr use_caller_buffer
        bit DSTATS
        bpl @read
        jsr enable_recording
        lda #WAIT_WRITE_GAP
        jsr run_tape_gap
        jsr send_frame
        bne @done
@read:  lda #WAIT_READ_GAP
        jsr run_tape_gap
        jsr start_device_timer
        jsr measure_speed
        bmi @done
        lda #0
        sta SKCTL               ; drops whatever POKEY made of the speed marks
        jsr enable_receiving
        ldy #0
        lda #SPEED_MARK
        sta (BUFRLO),y
        jsr next_frame_byte
        lda #SPEED_MARK
        sta (BUFRLO),y
        jsr next_frame_byte
        lda #SPEED_MARK*2
        sta CHKSUM
        tya
        jsr receive_frame
@done:  bit DAUX2
        bmi :+
        jsr stop_motor
:       rts

; Times the two $55 bytes that start a record, in which every bit is an edge, and sets POKEY to their rate. The 19
; bits from the first edge to the last take some number of line pairs, of 228 cycles each; POKEY counts half a bit,
; so its period is that number times 228 / 38 = 6.
; Returns: in the second stop bit, with CBAUDL set; or N set and Y = TIMOUT.  Destroys: A, X, Y.
measure_speed:
        lda #$10
        sta SAVIO
        jsr await_edge
        bmi @done
        set_word CBAUDL, $10000-7       ; POKEY adds 7 to its divisor
        lda #19
        sta TEMP1
@bit:   stx TIMER1
        jsr await_edge
        bmi @done
        txa
        sec
        sbc TIMER1
        bcs @add
        adc #131                ; VCOUNT wrapped
        tay
        lda PAL
        and #$0E
        cmp #1
        tya
        bcs @add
        adc #156-131
@add:   sta TIMER1+1
        ldy #6
:       clc
        lda CBAUDL
        adc TIMER1+1
        sta CBAUDL
        bcc :+
        inc CBAUDH
:       dey
        bne :--
        dec TEMP1
        bne @bit
        lda CBAUDL
        ldx CBAUDH
        jsr set_serial_rate
        tya
@done:  rts

; Waits for the data line to differ from SAVIO, and notes its new level there.
; Returns: X = VCOUNT; or N set and Y = TIMOUT.  Destroys: A.
await_edge:
        lda BRKKEY
        bne :+
        jmp abort_sio
:       lda TIMFLG
        beq :+
        lda SKSTAT
        and #$10
        cmp SAVIO
        beq await_edge
        ldx VCOUNT
        sta SAVIO
        ora #0
        rts
:       ldy #TIMOUT
        rts
