; Normalizing and rounding, and the steps on digits that the four operations are made of.

; Brings FR0 into its normal form.
; Returns: C set if it is too large.  Destroys: A, X, Y.
        at $DC00
normalize:
        jsr unpack
round_result:
        jsr align_result
        lda GUARD
        cmp #$50
        bcc pack_result
        sed
        ldx #5
        jsr carry_digits
        jsr align_result
pack_result:
        lda FR0+1
        beq zero_result
        lda EEXP
        cmp #$C0
        bcs zero_result
        cmp #LEAST_POWER
        bcc zero_result
        cmp #TOO_LARGE
        ora NSIGN
        sta FR0
        rts
zero_result:
        jsr ZFR0
        clc
        rts

; Shifts the mantissa until its first pair of digits is in FR0+1, and leaves decimal mode.  Destroys: A, X, Y.
align_result:
        cld
        lda FR0
        beq @left
        ldx #5
:       lda FR0,x
        sta FR0+1,x
        dex
        bpl :-
        inx
        stx FR0
        inc EEXP
@done:  rts
@left:  ldy #6
@shift: lda FR0+1
        bne @done
        ldx #<-5
:       lda GUARD+1,x
        sta GUARD,x
        inx
        bne :-
        stx GUARD
        dec EEXP
        dey
        bne @shift
        rts

; Takes FR0's first byte apart into NSIGN and EEXP, and clears it and the guard byte.
; Returns: Y = 0.  Destroys: A.
unpack: lda FR0
        and #$80
        sta NSIGN
        eor FR0
        sta EEXP
        ldy #0
        sty FR0
        sty GUARD
        rts

; Unpacks FR0 and FR1 for a product or a quotient.
; Returns: NSIGN; EEXP = FR0's power, A = FR1's; C clear.  Destroys: Y.
combine_signs:
        jsr unpack
        lda FR1
        and #$80
        eor NSIGN
        sta NSIGN
        lda FR1
        sty FR1
        and #$7F
        clc
        rts

; In decimal mode, adds FR1's bytes from Y down to FR0's from X down.
; Takes: X >= Y.  Destroys: A, X, Y.
add_digits:
        clc
:       lda FR0,x
        adc FR1,y
        sta FR0,x
        dex
        dey
        bpl :-
; In decimal mode, adds C to FR0's bytes from X down.  Destroys: A, X.
carry_digits:
        bcc :+
        txa
        bmi :+
        lda FR0,x
        adc #0
        sta FR0,x
        dex
        bpl carry_digits
:       rts

; Likewise subtracts, which must leave a result of 0 or more.
subtract_digits:
        sec
:       lda FR0,x
        sbc FR1,y
        sta FR0,x
        dex
        dey
        bpl :-
:       bcs :+
        lda FR0,x
        sbc #0
        sta FR0,x
        dex
        bpl :-
:       rts

; Moves FR0's mantissa to FR2, each byte in binary, and clears ten bytes for the product.  Destroys: A, X, Y.
prepare_multiplier:
        ldx #5
:       lda FR0,x               ; 16 tens + units, less 6 tens
        and #$F0
        lsr
        lsr
        sta FR2
        lsr
        adc FR2
        eor #$FF
        sec
        adc FR0,x
        sta FR2,x
        dex
        bne :-
        ldx #FR0
        ldy #10
        jmp zero_bytes

; Makes FR2 ten times FR1.  Destroys: A, X, Y.
prepare_divisor:
        ldx #5
:       lda FR1,x
        sta FR2,x
        dex
        bpl :-
        ldy #4
@bit:   ldx #5
        clc
:       rol FR2,x
        dex
        bpl :-
        dey
        bne @bit
        rts

; In decimal mode, divides the remainder in FR0.
; Returns: A = two digits of the quotient.  Destroys: X, Y.
divide_pair:
        lda #0
@tens:  clc
        adc #$10
        tay
        ldx #5
        sec
:       lda FR0,x
        sbc FR2,x
        sta FR0,x
        dex
        bpl :-
        tya
        bcs @tens
@units: sec
        sbc #1
        tay
        ldx #5
        clc
:       lda FR0,x
        adc FR1,x
        sta FR0,x
        dex
        bpl :-
        tya
        bcc @units
        rts
