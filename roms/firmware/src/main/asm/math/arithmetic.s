; The four operations. Each takes FR0 and FR1, returns FR0 or C set, and destroys A, X, Y and FR1.
;
; While one works, the sign is in NSIGN and the power in EEXP, where $C0 and up are negative. That frees FR0's first
; byte to take the carry out of the mantissa.

        at FSUB
        lda FR1
        eor #$80
        sta FR1

        at FADD
add:    lda FR1                 ; the larger magnitude goes in FR0
        asl
        sta EEXP
        lda FR0
        asl
        cmp EEXP
        bne @compared
        ldx #<-5
:       lda FR0+6,x
        cmp FR1+6,x
        bne @compared
        inx
        bne :-
@compared:
        bcs @ordered
        ldx #5
:       lda FR0,x
        ldy FR1,x
        sta FR1,x
        sty FR0,x
        dex
        bpl :-
@ordered:
        lda FR0
        eor FR1
        sta FRX
        jsr unpack
        lda FR1
        and #$7F
        sty FR1
        sty FR1+6
        clc
        adc #6
        sec
        sbc EEXP
        bcc @done               ; too small to matter
        tay
        ldx #6
        sed
        bit FRX
        bmi :+
        jsr add_digits
@done:  jmp round_result
:       jsr subtract_digits
        jmp round_result

; Adds FR1 times each of the multiplier's binary digits, doubling FR1 as it goes.
        at FMUL
multiply:
        jsr combine_signs
        adc EEXP
        sec
        sbc #BIAS
        sta EEXP
        jsr prepare_multiplier
        lda #7
        sta FRX
        sed
@bit:   ldx #4
@byte:  lsr FR2+1,x
        bcc :+
        stx FR2
        txa
        ora #8                  ; plus 5, which decimal mode would spoil
        tax
        dex
        dex
        dex
        ldy #5
        jsr add_digits
        ldx FR2
:       dex
        bpl @byte
        ldx #5
        clc
:       lda FR1,x
        adc FR1,x
        sta FR1,x
        dex
        bpl :-
        dec FRX
        bne @bit
        jmp round_result

; Finds each pair of digits by subtracting ten times the divisor until the remainder is negative, and then adding
; the divisor until it is not. The quotient gathers in FRE.
        at FDIV
divide: sec
        lda FR1+1
        beq @done
        lda FR0+1
        bne :+
        jmp zero_result
:       jsr combine_signs
        eor #$FF
        adc EEXP
        clc
        adc #BIAS+1
        sta EEXP
        jsr prepare_divisor
        sed
        lda #<-6
        sta FRX
@pair:  jsr divide_pair
        ldx FRX
        sta FRE+6,x
        tay
        bne :+
        cpx #<-6
        bne :+
        dec EEXP                ; a leading zero is not kept
        dec FRX
:       ldx #<-5
:       lda FR0+6,x
        sta FR0+5,x
        inx
        bne :-
        stx FR0+5
        inc FRX
        bne @pair
        stx FR0
:       lda FRE,x
        sta FR0+1,x
        inx
        cpx #6
        bne :-
        jmp round_result
@done:  rts
