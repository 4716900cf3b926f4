; The central I/O utility.
;
; A handler is called with X = the IOCB number times 16, A = CIOCHR, Y = FNCNOT and the IOCB copied to page zero. It
; returns its status in Y. File managers move whole sectors by advancing ICBALZ and ICBLLZ themselves, so the loops
; here keep no copy of either.

VECTOR_OPEN    = 0
VECTOR_CLOSE   = 2
VECTOR_GET     = 4
VECTOR_PUT     = 6
VECTOR_STATUS  = 8
VECTOR_SPECIAL = 10
IOCB_FREE      = $FF
LAST_DEVICE    = 33             ; offset of the last entry in HATABS
BYTE_ALIGNED   = $02            ; the bit that tells GETCHR and PUTCHR from GETREC and PUTREC

; CIOINV: marks every IOCB closed.  Destroys: A, X.
initialize_cio:
        ldx #$70
:       lda #IOCB_FREE
        sta ICHID,x
        lda #<(not_open-1)
        sta ICPTL,x
        lda #>(not_open-1)
        sta ICPTH,x
        txa
        sec
        sbc #$10
        tax
        bpl :-
        rts

; What ICPTL leads to in a closed IOCB.
not_open:
        ldy #NOTOPN
        rts

; CIOV: carries out the command in an IOCB.
; Takes: X = IOCB number times 16; A = the byte to put if the length is 0.
; Returns: Y = status, N set on an error; A = the last byte moved; X as it was.
cio:    sta CIOCHR
        stx ICIDNO
        txa
        and #$8F
        beq :+
        ldy #BADIOC
        lda CIOCHR
        cpy #0
        rts
:       tay
:       lda ICHID,x
        sta ICHIDZ,y
        inx
        iny
        cpy #ICAX2-ICHID+1
        bne :-
        jsr run_command
        sty ICSTAZ
        ldx ICIDNO
        lda ICBAL,x
        sta ICBALZ
        lda ICBAH,x
        sta ICBAHZ
        ldy #0
:       lda ICHIDZ,y
        sta ICHID,x
        inx
        iny
        cpy #ICAX2-ICHID+1
        bne :-
        ldx ICIDNO
        lda CIOCHR
        ldy ICSTAZ
        rts

; This and the commands below work on the IOCB in page zero.
; Returns: Y = status.  Destroys: A, X.
run_command:
        ldy #NVALID
        ldx ICHIDZ
        lda ICCOMZ
        cmp #OPEN
        bcc @done
        beq open_iocb
        cmp #CLOSE
        beq close_iocb
        bcs status_or_special
        cpx #LAST_DEVICE+1
        bcs not_open
        jmp transfer
@done:  rts

; The IOCB stays in use even if the handler refuses, so a failed OPEN needs a CLOSE.
open_iocb:
        ldy #PRVOPN
        inx
        bne @done
        jsr find_device
        bmi @done
        ldy #VECTOR_PUT
        jsr read_vector
        sta ICPTHZ
        stx ICPTLZ
        ldy #VECTOR_OPEN
        jmp call_handler
@done:  rts

; Takes: X = ICHIDZ. Closing an IOCB that is closed succeeds.
close_iocb:
        ldy #SUCCES
        cpx #LAST_DEVICE+1
        bcs :+
        ldy #VECTOR_CLOSE
        jsr call_handler
:       set_word ICPTLZ, not_open-1
free_iocb:
        lda #IOCB_FREE
        sta ICHIDZ
        rts

; On a closed IOCB these find the device by name, and leave the IOCB closed.
status_or_special:
        inx
        bne @call
        jsr find_device
        bmi free_iocb
        jsr @call
        jmp free_iocb
@call:  ldy #VECTOR_STATUS
        lda ICCOMZ
        cmp #STATIS
        beq call_handler
        ldy #VECTOR_SPECIAL

; Takes: Y = which vector.  Returns: the handler's A and Y; N set on an error.  Destroys: X.
call_handler:
        jsr :+
        sty ICSTAZ
        cpy #0
        rts
:       jsr read_vector
        pha
        txa
        pha
        ldx ICIDNO
        lda CIOCHR
        ldy #FNCNOT
        rts

; Takes: Y = which vector of the handler ICHIDZ.  Returns: X, A = its low and high byte.  Destroys: Y.
read_vector:
        ldx ICHIDZ
        lda HATABS+1,x
        sta ICSPRZ
        lda HATABS+2,x
        sta ICSPRZ+1
        lda (ICSPRZ),y
        tax
        iny
        lda (ICSPRZ),y
        rts

; Looks up the name at ICBALZ. Later entries come first, so an added handler hides a resident one.
; Returns: ICHIDZ and ICDNOZ set; or N set and Y = NONDEV.  Destroys: A, X.
find_device:
        ldy #1
        lda (ICBALZ),y
        sec
        sbc #'1'
        cmp #9
        bcc :+
        lda #0
:       tax
        inx
        stx ICDNOZ
        dey
        lda (ICBALZ),y
        beq @none
        ldx #LAST_DEVICE
@entry: cmp HATABS,x
        beq @found
        dex
        dex
        dex
        bpl @entry
@none:  ldy #NONDEV
        rts
@found: stx ICHIDZ
        rts
