; R:, the 850's four serial ports. Output goes in blocks of 32 bytes, or one port streams both ways in concurrent mode.
; The CIO routines take X = IOCB number times 16, return Y = status, and destroy A and X.

        .include "../include/atari.inc"
        .include "layout.inc"

PORTS = 4
BLOCK_SIZE = 32
FRAME_SIZE = 64                 ; a block is sent padded to this
CONCURRENT = $01                ; the bit of ICAX1 that allows concurrent mode

; XIO commands
FORCE_BLOCK = 32
CONTROL_LINES = 34
CONFIGURE = 36
TRANSLATION = 38
START_CONCURRENT = 40

; Statuses
ALREADY_OPEN = 150
CONCURRENT_NOT_ALLOWED = 151
BAD_BUFFER = 152
CONCURRENT_ACTIVE = 153
CONCURRENT_INACTIVE = 154

; It is assembled for page $20 and for page $21, and relocated by comparing the two images.
.ifndef ORIGIN
ORIGIN = $2000
.endif
        .org ORIGIN
handler_start:

; Hooks DOSINI, so that the handler outlives RESET.  Takes: X = 1 if the old DOSINI must still be called.
install:
        .assert install - handler_start = HANDLER_INSTALL, error, "the booter calls the wrong address"
        stx dos_present
        lda DOSINI
        sta dos_init
        lda DOSINI+1
        sta dos_init+1
        lda #<restart
        sta DOSINI
        lda #>restart
        sta DOSINI+1
        jmp initialize

; The first call comes from whoever loaded the handler, when DOS is running already.
restart:
        lda dos_stopped
        beq :+
        jsr start_dos
:       lda dos_present
        sta dos_stopped

; Closes the ports, raises MEMLO and adds R: to the device table.  Destroys: A, X.
initialize:
        lda #0
        ldx #variables_end - variables
:       sta variables-1,x
        dex
        bne :-
        lda #<handler_end
        sta MEMLO
        lda #>handler_end
        sta MEMLO+1
@find:  lda HATABS,x
        beq @add
        cmp #'R'
        beq @add
        inx
        inx
        inx
        cpx #33
        bcc @find
        rts
@add:   lda #'R'
        sta HATABS,x
        lda #<vectors
        sta HATABS+1,x
        lda #>vectors
        sta HATABS+2,x
        rts

; Calls the DOSINI that the handler replaced.  Destroys: everything.
start_dos:
        jmp (dos_init)

vectors:
        .word open_port-1, close_port-1, get_byte-1, put_byte-1, get_status-1, special-1

; Takes: Y = unit.  Returns: X = port, 0 to 3. For any other unit, it fails the caller's caller. Keeps A.
select_port:
        dey
        cpy #PORTS
        bcs :+
        sty port
        ldx port
        rts
:       pla
        pla
        ldy #NONDEV
        rts

; R: OPEN. A port can be open on one IOCB at a time.
open_port:
        ldy ICDNOZ
        jsr select_port
        ldy #ALREADY_OPEN
        lda open_modes,x
        bne :+
        sta errors,x
        sta block_lengths,x
        lda ICAX1Z
        sta open_modes,x
        lda ICIDNO
        sta owners,x
        ldy #SUCCES
:       rts

; R: CLOSE. Sends what is buffered, or ends concurrent mode.
close_port:
        ldy ICDNOZ
        jsr select_port
        ldy #SUCCES
        lda ICIDNO
        cmp owners,x            ; an IOCB whose OPEN was refused must not close the port
        bne @done
        lda #0
        sta open_modes,x
        jsr is_streaming
        bne send_block
        jmp stop_concurrent
@done:  rts

; Takes: A = the byte. It reads the IOCB itself, since BASIC calls it without CIO's copy in page zero.
put_byte:
        ldy ICDNO,x
        jsr select_port
        jsr translate_output
        ldy #SUCCES
        bcs @done
        pha
        jsr send_byte
        pla
        cpy #SUCCES
        bne @done
        cmp #CR
        bne @done
        lda translations,x
        and #NO_TRANSLATION
        bne @done
        lda translations,x
        and #APPEND_LINE_FEED
        beq send_block
        lda #LINE_FEED
        jsr send_byte
        cpy #SUCCES
        beq send_block
@done:  rts

; Adds parity and streams or buffers the byte.  Takes: A = the byte, X = port.  Returns: Y = status. Keeps X.
send_byte:
        jsr add_parity
        ldy streaming_unit
        beq @buffer
        jsr is_streaming
        bne concurrent_active
        jmp stream_byte
@buffer:
        pha
        lda block_offsets,x
        ora block_lengths,x
        tay
        pla
        sta blocks,y
        inc block_lengths,x
        ldy block_lengths,x
        cpy #BLOCK_SIZE
        beq send_block
success:
        ldy #SUCCES
        rts

; Sends what the port has buffered.  Takes: X = port.  Returns: Y = status. Keeps X.
send_block:
        lda block_lengths,x
        beq success
        sta DAUX1
        lda #0
        sta block_lengths,x
        lda block_offsets,x
        sta DBUFLO
        lda #>blocks
        sta DBUFHI
        lda #FRAME_SIZE
        sta DBYTLO
        lda #'W'
        ldy #$80

; Sends a command.  Takes: A = command, Y = direction for DSTATS, X = port; DBUFLO, DBYTLO and DAUX1 as it needs.
; Returns: Y = status, with N set on failure. Keeps X.
call_850:
        sta DCOMND
        sty DSTATS
        lda streaming_unit
        bne concurrent_active
        sta DBYTHI
        lda #RS232_ID
        sta DDEVIC
        inx
        stx DUNIT
        lda #10                 ; a block takes eight seconds at 45.5 baud
        sta DTIMLO
        jsr SIOV
        ldx port
        tya
        rts

concurrent_active:
        ldy #CONCURRENT_ACTIVE
        rts

; Fills DVSTAT with the errors since the last call, then the control lines or, in concurrent mode, the bytes waiting.
get_status:
        ldy ICDNOZ
        jsr select_port
        jsr is_streaming
        bne @ask
        lda #0
        sta DVSTAT
        jsr count_waiting_bytes
        ldy #SUCCES
        bne @errors
@ask:   lda #<DVSTAT
        sta DBUFLO
        lda #>DVSTAT
        sta DBUFHI
        lda #2
        sta DBYTLO
        lda #'S'
        ldy #$40
        jsr call_850
        bmi restore_mode
@errors:
        php
        sei
        lda errors,x
        ora DVSTAT
        sta DVSTAT
        lda #0
        sta errors,x
        plp
        jmp restore_mode

; R: SPECIAL.
special:
        ldy ICDNOZ
        jsr select_port
        jsr run_special

; XIO overwrites ICAX1, which CIO checks before each read and write. Keeps Y.
restore_mode:
        ldx port
        lda open_modes,x
        beq :+
        sta ICAX1Z
        ldx ICIDNO
        sta ICAX1,x
:       rts

; Carries out the XIO command in ICCOMZ.  Takes: X = port.  Returns: Y = status.
run_special:
        lda ICAX1Z
        sta DAUX1
        lda ICAX2Z
        sta DAUX2
        ldy #0
        lda ICCOMZ
        cmp #FORCE_BLOCK
        bne :+
        jmp send_block
:       cmp #START_CONCURRENT
        bne :+
        jmp start_concurrent
:       cmp #CONTROL_LINES
        bne :+
        lda #'A'
        jmp call_850
:       cmp #CONFIGURE
        bne :+
        lda #'B'
        jmp call_850
:       ldy #NVALID
        cmp #TRANSLATION
        bne :+
        lda ICAX1Z
        sta translations,x
        lda ICAX2Z
        sta replacements,x
        ldy #SUCCES
:       rts

block_offsets:
        .byte 0, BLOCK_SIZE, 2 * BLOCK_SIZE, 3 * BLOCK_SIZE

        .include "concurrent.inc"
        .include "translate.inc"

dos_init:       .word 0
dos_present:    .byte 0
dos_stopped:    .byte 0         ; whether the next call through DOSINI comes from RESET

variables:
port:           .byte 0
streaming_unit: .byte 0         ; 1 to 4 in concurrent mode, else 0
open_modes:     .res PORTS, 0
owners:         .res PORTS, 0
errors:         .res PORTS, 0
translations:   .res PORTS, 0
replacements:   .res PORTS, 0   ; what heavy translation reads in place of a code that it lacks
block_lengths:  .res PORTS, 0
variables_end:

        .assert * <= handler_start + HANDLER_SIZE, error, "the handler is too long"
        .res handler_start + HANDLER_SIZE - *, 0

blocks = handler_start + HANDLER_SIZE
input_buffer = blocks + PORTS * BLOCK_SIZE
INPUT_BUFFER_SIZE = 256 - PORTS * BLOCK_SIZE
handler_end = input_buffer + INPUT_BUFFER_SIZE
