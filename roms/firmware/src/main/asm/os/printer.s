; P:, the printer. Every routine takes X = IOCB number times 16, returns Y = status and destroys A and X.
; They read the IOCB itself, since BASIC calls the put routine without CIO's copy in page zero.

PRINTER_ID = $40

; Sets the timeout. It takes nothing and returns no status.
initialize_printer:
        lda #30
        sta PTIMOT
        rts

printer_open:
        lda #0
        sta PBPNT
printer_status:
        jsr use_status_buffer
        lda #'S'
        sta DCOMND
        sta DAUX1
        lda #$40
        ldy ICDNOZ
        jsr call_printer
        bmi :+
        lda DVSTAT+2
        sta PTIMOT
:       rts

; Ends a line that is still in the buffer.
printer_close:
        ldy PBPNT
        bne :+
        iny
        rts
:       lda #EOL

; Takes: A = the byte. A line goes out when it is full or ends, filled up with blanks.
printer_put:
        ldy PBPNT
        sta PRNBUF,y
        inc PBPNT
        pha
        lda ICAX2,x
        ldy #29
        cmp #'S'                ; sideways
        beq :+
        ldy #20
        cmp #'D'                ; double width
        beq :+
        ldy #40
        lda #'N'
:       sty PBUFSZ
        sta DAUX1
        ldy PBPNT
        pla
        cmp #EOL
        beq @fill
        cpy PBUFSZ
        bcs @send
        ldy #SUCCES
        rts
@blank: lda #' '
        sta PRNBUF,y
        iny
@fill:  cpy PBUFSZ
        bcc @blank
@send:  lda PBUFSZ
        sta DBYTLO
        lda #0
        sta DBYTHI
        sta PBPNT
        set_word DBUFLO, PRNBUF
        lda #'W'
        sta DCOMND
        lda #$80
        ldy ICDNO,x

; Takes: A = direction for DSTATS, Y = unit.
call_printer:
        sta DSTATS
        sty DUNIT
        lda #PRINTER_ID
        sta DDEVIC
        lda PTIMOT
        sta DTIMLO
        jmp SIOV
