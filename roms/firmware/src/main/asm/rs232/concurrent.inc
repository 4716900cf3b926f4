; Concurrent mode: the 850 joins a port to the bus, and POKEY runs at the port's speed. SIO cannot be used meanwhile,
; so its pointers in page zero serve for the ring buffer that the input interrupt fills.

write_pointer = BUFRLO
read_pointer = BFENLO

SERIAL_INTERRUPTS = $38
STREAM_INTERRUPTS = $30         ; input ready and output ready
OUTPUT_COMPLETE = $08
STREAM_CLOCKS = $70             ; input by timer 4, output by timer 2

; Bits of the stream command's AUX1
STREAM_WRITE = $01
STREAM_READ = $02

; Bits of the error byte
FRAMING_ERROR = $80
BYTE_OVERRUN = $40
PARITY_ERROR = $20
BUFFER_OVERFLOW = $10

; Takes: X = port.  Returns: Z set if it is in concurrent mode.  Destroys: Y.
is_streaming:
        ldy streaming_unit
        dey
        cpy port
        rts

; XIO 40. With ICAX1 not 0, the IOCB's buffer takes the input.  Takes: X = port.  Returns: Y = status.
start_concurrent:
        ldy #CONCURRENT_ACTIVE
        lda streaming_unit
        bne @failed
        ldy #NOTOPN
        lda open_modes,x
        beq @failed
        ldy #CONCURRENT_NOT_ALLOWED
        and #CONCURRENT
        beq @failed
        jsr choose_ring
        ldy #BAD_BUFFER
        lda ring_size
        ora ring_size+1
        beq @failed
        jsr send_block
        tya
        bmi @failed
        lda open_modes,x
        and #OPNIN
        cmp #OPNIN
        lda open_modes,x
        and #OPNOT
        beq :+
        lda #STREAM_WRITE
:       bcc :+
        ora #STREAM_READ
:       sta DAUX1
        lda #<pokey_settings
        sta DBUFLO
        lda #>pokey_settings
        sta DBUFHI
        lda #9
        sta DBYTLO
        lda #'X'
        ldy #$40
        jsr call_850
        bpl begin_stream
@failed:
        rts

begin_stream:
        php
        sei
        inx
        stx streaming_unit
        ldx #8
:       lda pokey_settings,x
        sta AUDF1,x
        dex
        bpl :-
        sta STIMER
        ldx #3
:       lda VSERIN,x
        sta saved_vectors,x
        lda stream_vectors,x
        sta VSERIN,x
        dex
        bpl :-
        ldx #1
:       lda ring_start,x
        sta write_pointer,x
        sta read_pointer,x
        lda #0
        sta waiting,x
        dex
        bpl :-
        sta output_busy
        lda SSKCTL
        and #$07
        ora #STREAM_CLOCKS
        sta SSKCTL
        sta SKCTL
        sta SKREST
        lda #STREAM_INTERRUPTS
        jsr enable_serial_interrupts
        plp
        ldy #SUCCES
        rts

; Sets ring_start, ring_size and ring_end.  Destroys: A.
choose_ring:
        lda ICAX1Z
        bne @own
        lda #<input_buffer
        sta ICBALZ
        lda #>input_buffer
        sta ICBAHZ
        lda #INPUT_BUFFER_SIZE
        sta ICBLLZ
        lda #0
        sta ICBLHZ
@own:   clc
        lda ICBALZ
        sta ring_start
        adc ICBLLZ
        sta ring_end
        lda ICBAHZ
        sta ring_start+1
        adc ICBLHZ
        sta ring_end+1
        lda ICBLLZ
        sta ring_size
        lda ICBLHZ
        sta ring_size+1
        rts

; Lets the output finish, gives the bus back, and ends the 850's stream by sending it a command.
; Takes: X = port.  Returns: Y = status.
stop_concurrent:
:       lda output_busy
        bne :-
        lda #OUTPUT_COMPLETE
:       bit IRQST
        bne :-
        php
        sei
        lda #0
        sta streaming_unit
        sta DAUX1
        jsr enable_serial_interrupts
        ldy #3
:       lda saved_vectors,y
        sta VSERIN,y
        dey
        bpl :-
        plp
        lda #'A'
        ldy #0
        jmp call_850

; Takes: A = the serial interrupts to leave on.  Destroys: A.
enable_serial_interrupts:
        eor POKMSK
        and #SERIAL_INTERRUPTS
        eor POKMSK
        sta POKMSK
        sta IRQEN
        rts

; Takes: A = the byte.  Returns: Y = status. Keeps X.
stream_byte:
:       ldy output_busy
        bne :-
        inc output_busy
        sta SEROUT
        iny
        rts

; Waits for input.  Returns: A = the byte, Y = status.
get_byte:
        ldy ICDNOZ
        jsr select_port
        jsr is_streaming
        beq @wait
        ldy #CONCURRENT_INACTIVE
        rts
@break: dec BRKKEY
        ldy #BRKABT
        rts
@wait:  lda BRKKEY
        beq @break
        lda waiting
        ora waiting+1
        beq @wait
        php
        sei
        ldy #0
        lda (read_pointer),y
        tay
        jsr drop_oldest_byte
        plp
        tya
        ldx port
        jsr translate_input
        ldy #SUCCES
        rts

; Puts the counts of input and output bytes in DVSTAT+1 to DVSTAT+3.  Destroys: A.
count_waiting_bytes:
        php
        sei
        lda waiting
        sta DVSTAT+1
        lda waiting+1
        sta DVSTAT+2
        plp
        lda output_busy
        sta DVSTAT+3
        rts

; Interrupts must be masked.  Destroys: A, X.
drop_oldest_byte:
        lda waiting
        bne :+
        dec waiting+1
:       dec waiting
        ldx #read_pointer

; Takes: X = the address of a pointer into the ring.  Destroys: A.
advance_pointer:
        inc 0,x
        bne :+
        inc 1,x
:       lda 0,x
        cmp ring_end
        bne :+
        lda 1,x
        cmp ring_end+1
        bne :+
        lda ring_start
        sta 0,x
        lda ring_start+1
        sta 1,x
:       rts

; The OS has pushed A. In a full ring, the new byte replaces the oldest.
input_interrupt:
        txa
        pha
        lda SKSTAT
        sta SKREST
        eor #$FF
        and #$A0                ; framing error and overrun
        clc
        adc #$20                ; moves the overrun bit up to BYTE_OVERRUN
        and #FRAMING_ERROR | BYTE_OVERRUN
        jsr note_stream_error
        lda waiting
        cmp ring_size
        bne @store
        lda waiting+1
        cmp ring_size+1
        bne @store
        lda #BUFFER_OVERFLOW
        jsr note_stream_error
        jsr drop_oldest_byte
@store: lda SERIN
        ldx #0
        sta (write_pointer,x)
        ldx #write_pointer
        jsr advance_pointer
        inc waiting
        bne :+
        inc waiting+1
:       pla
        tax
        pla
        rti

output_interrupt:
        lda #0
        sta output_busy
        pla
        rti

; Takes: A = error bits.  Destroys: A, X.
note_stream_error:
        ldx streaming_unit
        ora errors-1,x
        sta errors-1,x
        rts

stream_vectors: .word input_interrupt, output_interrupt
saved_vectors:  .res 4, 0
pokey_settings: .res 9, 0
ring_start:     .word 0
ring_end:       .word 0
ring_size:      .word 0
waiting:        .word 0
output_busy:    .byte 0
