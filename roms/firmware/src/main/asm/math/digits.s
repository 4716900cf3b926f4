; Helpers for reading and writing digits, which lie here because BASICs call the first two by address.

; Moves CIX past blanks.
; Returns: Y = CIX.  Destroys: A.
        at $DBA1
skip_blanks:
        ldy CIX
        dey
        lda #' '
:       iny
        cmp (INBUFF),y
        beq :-
        sty CIX
        rts

; Returns: A = the character at CIX less '0'; C clear if it is a digit; Y = CIX.
        at $DBAF
test_digit:
        ldy CIX
        lda (INBUFF),y
        sec
        sbc #'0'
        cmp #10
        rts

; Takes: Y = which of FR0's ten digits.  Returns: A = it, Z set if it is 0.
mantissa_digit:
        sty EEXP
        tya
        lsr
        tay
        lda FR0+1,y
        bcs :+
        lsr
        lsr
        lsr
        lsr
:       ldy EEXP
        and #$0F
        rts

; Takes: A = 0 to 99; X = offset into LBUFF, which these advance.  Returns: Z clear.  Destroys: A, Y.
emit_two_digits:
        ldy #'0'-1
        sec
:       iny
        sbc #10
        bcs :-
        adc #10
        pha
        tya
        jsr emit_character
        pla
; Takes: A = 0 to 9.
emit_digit:
        ora #'0'
; Takes: A = the character.
emit_character:
        sta LBUFF,x
        inx
        rts

; Shifts FR0's mantissa and the guard byte left by a digit.  Destroys: X.
times_ten:
        ldx #4
:       asl FR0+6
    .repeat 5, i
        rol FR0+5-i
    .endrepeat
        dex
        bne :-
        rts
