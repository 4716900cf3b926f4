; Frames of bytes through POKEY's serial port, moved by interrupts.

SKCTL_SEND     = $20
SKCTL_RECEIVE  = $10
SKCTL_TWO_TONE = $08
SERIAL_IRQS    = IRQ_SERIAL_IN|IRQ_SERIAL_OUT|IRQ_SERIAL_DONE
SILENT_TONE    = $A0

; Takes: A, X = low and high byte of POKEY's divisor.
set_serial_rate:
        sta AUDF3
        stx AUDF4
        rts

; SENDEV: sets POKEY up to send, in the recorder's two tones if DDEVIC names it.  Destroys: A, X, Y.
enable_sending:
        ldx #SKCTL_SEND
        jsr is_cassette
        bne :+
        lda #5                  ; 5,327 Hz for a one
        sta AUDF1
        lda #7                  ; 3,995 Hz for a zero
        sta AUDF2
        ldx #SKCTL_SEND|SKCTL_TWO_TONE
:       ldy #IRQ_SERIAL_OUT
        bne enable_serial_port

; Sets POKEY up to receive. Bytes are dropped until receive_frame asks for them.  Destroys: A, X, Y.
enable_receiving:
        ldx #SKCTL_RECEIVE
        ldy #IRQ_SERIAL_IN
        sty RECVDN

; Takes: X = mode bits for SKCTL, Y = the interrupt to enable.  Destroys: A, X.
enable_serial_port:
        lda #$28                ; channels 3 and 4 as one counter at the machine's clock
        sta AUDCTL
        txa
        eor SSKCTL
        and #$F8
        eor SSKCTL
        sta SSKCTL
        sta SKCTL
        sta SKREST
        lda #SILENT_TONE
        sta AUDC1
        sta AUDC2
        sta AUDC3
        ldx SOUNDR
        beq :+
        lda #SILENT_TONE|8
:       sta AUDC4
        tya
; Takes: A = which of the serial interrupts are to be on.  Destroys: A.
select_serial_irqs:
        eor POKMSK
        and #SERIAL_IRQS
        eor POKMSK
        sta POKMSK
        sta IRQEN
        rts

; Returns: A = 0.
silence_serial_port:
        lda #0
        jsr select_serial_irqs
        lda #0
        sta AUDC1
        sta AUDC2
        sta AUDC3
        sta AUDC4
        rts

; Sends the bytes from BUFRLO to BFENLO and their checksum, and waits until the last bit has left.
; Returns: Y = SUCCES.  Destroys: A, X.
send_frame:
        jsr enable_sending
        ldy #0
        sty CHKSNT
        sty XMTDON
        lda (BUFRLO),y
        sta CHKSUM
        sta SEROUT
:       lda BRKKEY
        beq serial_break
        lda XMTDON
        beq :-
        iny
        rts

serial_break:
        jmp abort_sio

; Receives bytes from BUFRLO to BFENLO, until timer 1 runs out.
; Takes: A = 0 if a checksum follows them; CHKSUM = the sum so far.
; Returns: Y = status, N set on an error.  Destroys: A.
receive_frame:
        sta NOCKSM
        ldy #SUCCES
        sty STATUS
        dey
        sty BUFRFL
        sty RECVDN
        lda #PIA_LINE_HIGH
        sta PBCTL
:       lda BRKKEY
        beq serial_break
        lda RECVDN
        bne :+
        lda TIMFLG
        bne :-
        ldy #TIMOUT
        rts
:       ldy STATUS
        rts

; VSEROR: POKEY can take the next byte.
serial_out_interrupt:
        tya
        pha
        lda CHKSNT
        beq :+
        lda #IRQ_SERIAL_DONE
        jsr select_serial_irqs
        jmp return_from_serial_irq
:       jsr next_frame_byte
        bcc :+
        dec CHKSNT
        lda CHKSUM
        sta SEROUT
        bcs return_from_serial_irq
:       ldy #0
        lda (BUFRLO),y
        sta SEROUT
        adc CHKSUM
        adc #0
        sta CHKSUM
return_from_serial_irq:
        pla
        tay
        pla
        rti

; VSEROC: the last bit has left.
serial_done_interrupt:
        lda CHKSNT
        beq :+
        sta XMTDON
        lda #0
        jsr select_serial_irqs
:       pla
        rti

; VSERIN: a byte has arrived.
serial_in_interrupt:
        tya
        pha
        lda RECVDN
        bne return_from_serial_irq
        lda SKSTAT
        sta SKREST
        bmi :+
        ldy #FRMERR
        sty STATUS
:       and #$20
        bne :+
        ldy #OVRRUN
        sty STATUS
:       lda SERIN
        ldy BUFRFL
        bne @checksum
        sta (BUFRLO),y
        clc
        adc CHKSUM
        adc #0
        sta CHKSUM
        jsr next_frame_byte
        bcc return_from_serial_irq
        dec BUFRFL
        lda NOCKSM
        beq return_from_serial_irq
        sty NOCKSM
        bne @done
@checksum:
        cmp CHKSUM
        beq @done
        ldy #CHKERR
        sty STATUS
@done:  dec RECVDN
        bne return_from_serial_irq

; Returns: C set if BUFRLO has reached the end of the frame.  Destroys: A.
next_frame_byte:
        inc_word BUFRLO
        lda BUFRLO
        cmp BFENLO
        lda BUFRHI
        sbc BFENHI
        rts
