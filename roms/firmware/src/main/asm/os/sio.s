; The serial I/O utility: commands to the devices on the bus.

COMMAND_TRIES   = 14
OPERATION_TRIES = 2
ACK_FRAMES      = 2             ; a device has 16 ms to acknowledge
BUS_DIVISOR     = $0028         ; 19,200 baud
CASSETTE_ID     = $60
PIA_LINE_LOW    = $34           ; for PBCTL: command line asserted; for PACTL: motor on
PIA_LINE_HIGH   = $3C

; SIOINV.  Destroys: A.
initialize_sio:
        lda #PIA_LINE_HIGH
        sta PACTL
        sta PBCTL
        lda #3
        sta SOUNDR
        sta SSKCTL
        sta SKCTL
        rts

; SIOV: carries out the request in the device control block.
; Takes: DDEVIC to DAUX2; in DSTATS, bit 7 to send a data frame and bit 6 to receive one.
; Returns: Y = DSTATS = status, N set on an error.  Destroys: A, X.
sio:    tsx
        stx STACKP
        lda #1
        sta CRITIC
        cli
        jsr is_cassette
        bne :+
        jsr transfer_cassette_record
        jmp finish_sio
:       lda #OPERATION_TRIES-1
        sta DRETRY
@operation:
        lda #COMMAND_TRIES-1
        sta CRETRY
@command:
        jsr send_command
        bpl :+
        dec CRETRY
        bpl @command
        bmi @failed
:       jsr complete_command
        bpl finish_sio
@failed:
        dec DRETRY
        bpl @operation

; Takes: Y = status.
finish_sio:
        jsr silence_serial_port
        sta CDTMV1+1
        sta CDTMV1
        sta CRITIC
        sty STATUS
        sty DSTATS
        cpy #0
        rts

; Leaves SIO, or a wait in the cassette handler, from any depth after BREAK.
abort_sio:
        ldx STACKP
        txs
        jsr initialize_bus_lines
        ldy #BRKABT
        sty BRKKEY
        bne finish_sio

; Raises the command line and stops the cassette motor.  Destroys: A.
initialize_bus_lines:
        lda #PIA_LINE_HIGH
        sta PBCTL
; Destroys: A.
stop_motor:
        lda #PIA_LINE_HIGH
        sta PACTL
        rts

; Returns: Z set if the request is for the program recorder.  Destroys: A.
is_cassette:
        lda DDEVIC
        cmp #CASSETTE_ID-1
        beq :+
        cmp #CASSETTE_ID
:       rts

; Sends the command frame, and the data frame if there is one.
; Returns: Y = status, N set unless each was acknowledged.  Destroys: A, X.
send_command:
        lda #<BUS_DIVISOR
        ldx #>BUS_DIVISOR
        jsr set_serial_rate
        clc
        lda DDEVIC
        adc DUNIT
        sta CDEVIC
        dec CDEVIC
        lda DCOMND
        sta CCOMND
        copy_word DAUX1, CAUX1
        lda #PIA_LINE_LOW
        sta PBCTL
        ldx #7
        jsr wait_line_pairs
        lda #<CDEVIC
        ldx #<(CAUX2+1)
        jsr use_page_two_buffer
        jsr send_frame
        ldx #6
        jsr wait_line_pairs
        jsr await_acknowledgement
        bmi @done
        bit DSTATS
        bpl @done
        ldx #10
        jsr wait_line_pairs
        jsr use_caller_buffer
        jsr send_frame
        jsr await_acknowledgement
@done:  cpy #0
        rts

; Waits for the device to finish, and takes its data frame, which follows an error report too.
; Returns: Y = status, N set on an error.  Destroys: A, X.
complete_command:
        jsr start_device_timer
        jsr receive_reply
        sty ERRFLG
        bpl :+
        cpy #DERROR
        bne @done
:       bit DSTATS
        bvc @done
        jsr use_caller_buffer
        lda #0
        sta CHKSUM
        jsr receive_frame
        bit ERRFLG
        bpl @done
        ldy ERRFLG
@done:  cpy #0
        rts

; Gives a device two frames to reply, and goes on as receive_reply.
await_acknowledgement:
        ldx #0
        ldy #ACK_FRAMES
        jsr start_timer
        jsr enable_receiving
; Takes a device's one-byte reply. The command line rises only now, when the reply cannot be missed.
; Returns: Y = status, N set on an error.  Destroys: A, X.
receive_reply:
        lda #<TEMP
        ldx #<(TEMP+1)
        jsr use_page_two_buffer
        lda #$FF
        jsr receive_frame
        bmi @done
        lda TEMP
        cmp #'A'
        beq @done
        cmp #'C'
        beq @done
        ldy #DERROR
        cmp #'E'
        beq @done
        ldy #DNACK
@done:  cpy #0
        rts

; Takes: A, X = low bytes of the frame's start and end.  Destroys: A.
use_page_two_buffer:
        sta BUFRLO
        stx BFENLO
        lda #>CDEVIC
        sta BUFRHI
        sta BFENHI
        rts

; Makes the buffer in the device control block the next frame.  Destroys: A.
use_caller_buffer:
        clc
        lda DBUFLO
        sta BUFRLO
        adc DBYTLO
        sta BFENLO
        lda DBUFHI
        sta BUFRHI
        adc DBYTHI
        sta BFENHI
        rts

; Starts timer 1 with DTIMLO times 64 frames.  Destroys: A, X, Y.
start_device_timer:
        lda DTIMLO
        lsr
        ror
        tay
        and #$3F
        tax
        tya
        ror
        and #$C0
        tay
; Starts timer 1, which clears TIMFLG when it runs out.
; Takes: Y, X = low and high byte of the frames.  Destroys: A, X.
start_timer:
        set_word CDTMA1, timer_expired
        lda #1
        jsr set_vertical_blank
        lda #1
        sta TIMFLG
        rts

timer_expired:
        lda #0
        sta TIMFLG
        rts

; The bus's short pauses, timed by the beam so that screen DMA does not stretch them.
; Takes: X = pairs of scan lines, each 128 microseconds.  Destroys: A, X.
wait_line_pairs:
        lda VCOUNT
:       cmp VCOUNT
        beq :-
        dex
        bne wait_line_pairs
        rts
