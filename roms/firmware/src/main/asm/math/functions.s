; Moving numbers, polynomials, and the exponential and the logarithm.

terms_left = ESIGN

; PLYEVL: evaluates a polynomial at FR0.
; Takes: X, Y = its coefficients, highest power first; A = how many.
; Returns: FR0, or C set.  Destroys: A, X, Y, FR1, PLYARG.
        at PLYEVL
        stx FPTR2
        sty FPTR2+1
        sta terms_left
        with_number FST0R, PLYARG
        ldx FPTR2
        ldy FPTR2+1
        jsr FLD0R
        clc
@term:  dec terms_left
        beq @done
        with_number FLD1R, PLYARG
        jsr FMUL
        bcs @done
        lda FPTR2
        adc #6
        sta FPTR2
        bcc :+
        inc FPTR2+1
:       jsr load_fr1_from_fptr2
        jsr FADD
        bcc @term
@done:  rts

; Takes: FPTR2 = the address of a number.  Returns: FR1.  Destroys: A, X, Y.
load_fr1_from_fptr2:
        ldx FPTR2
        ldy FPTR2+1
        jmp FLD1R

; The loads and the store take an address in X and Y, or at the second entry in FLPTR. They destroy A and Y.
.macro load_number entry_point, register
        at entry_point
        stx FLPTR
        sty FLPTR+1
        ldy #5
:       lda (FLPTR),y
        sta register,y
        dey
        bpl :-
        rts
.endmacro

        load_number FLD0R, FR0
        load_number FLD1R, FR1

        at FST0R
        stx FLPTR
        sty FLPTR+1
        ldy #5
:       lda FR0,y
        sta (FLPTR),y
        dey
        bpl :-
        rts

; FMOVE: copies FR0 to FR1.  Destroys: A, X.
        at FMOVE
        ldx #5
:       lda FR0,x
        sta FR1,x
        dex
        bpl :-
        rts

whole_power = DIGRT

; EXP and EXP10: e or 10 to the power FR0, as a whole power of ten times a polynomial in what is left.
; Returns: FR0, or C set.  Destroys: A, X, Y, FR1, PLYARG.
        at EXP
        with_number FLD1R, log10_of_e
        jsr FMUL
        bcs exponential_done
        at EXP10
        jsr FMOVE
        asl FR0
        lsr FR0
        jsr FPI
        bcs @extreme
        lda FR0+1
        bne @extreme
        lda FR0
        cmp #100
        bcs @extreme
        bit FR1
        bpl :+
        eor #$FF
        adc #1
:       sta whole_power
        jsr float_of_minus_a
        jsr FADD
        ldx #<power_series
        ldy #>power_series
        lda #(power_series_end-power_series)/6
        jsr PLYEVL
        ldx #FR1
        jsr ZF1
        lda whole_power
        eor #$80
        lsr
        sta FR1
        lda #$01
        bcc :+
        lda #$10
:       sta FR1+1
        jmp FMUL
@extreme:
        sec
        bit FR1
        bpl exponential_done
        jmp zero_result
exponential_done:
        rts

; Takes: A = a signed byte.  Returns: FR0 = its negative.  Destroys: A, X, Y.
float_of_minus_a:
        pha
        cmp #$80
        bcc :+
        eor #$FF
        adc #0
:       sta FR0
        lda #0
        sta FR0+1
        jsr IFP
        pla
        bmi :+
        beq :+
        lda FR0
        ora #$80
        sta FR0
:       rts

; 10^x for x from -0.5 to 0.5
power_series:
        .byte $3E, $11, $83, $82, $75, $33      ; 0.001183827533
        .byte $3E, $51, $67, $07, $37, $99      ; 0.005167073799
        .byte $3F, $01, $95, $91, $25, $50      ; 0.019591255
        .byte $3F, $06, $80, $55, $71, $74      ; 0.0680557174
        .byte $3F, $20, $69, $96, $42, $46      ; 0.2069964246
        .byte $3F, $53, $93, $85, $93, $94      ; 0.5393859394
        .byte $40, $01, $17, $12, $55, $13      ; 1.17125513
        .byte $40, $02, $03, $46, $78, $50      ; 2.0346785
        .byte $40, $02, $65, $09, $49, $06      ; 2.65094906
        .byte $40, $02, $30, $25, $85, $09      ; 2.30258509
        .byte $40, $01, $00, $00, $00, $00      ; 1
power_series_end:

log10_of_e:
        .byte $3F, $43, $42, $94, $48, $19      ; 0.4342944819

; Maps FR0 to (FR0 - c) / (FR0 + c), on which the series for logarithms and arc tangents converge.
; Takes: X, Y = the address of c.  Returns: FR0, or C set.  Destroys: A, X, Y, FR1, PLYARG, FPSCR.
        at $DE95
reduce_range:
        stx FPTR2
        sty FPTR2+1
        with_number FST0R, PLYARG
        jsr load_fr1_from_fptr2
        jsr FADD
        with_number FST0R, FPSCR
        with_number FLD0R, PLYARG
        jsr load_fr1_from_fptr2
        jsr FSUB
        with_number FLD1R, FPSCR
        jmp FDIV

is_natural = FCHRFLG

; LOG and LOG10: the logarithm of the nearest power of ten, plus a series in what is left.
; Takes: FR0.  Returns: FR0, or C set unless it is positive.  Destroys: A, X, Y, FR1, PLYARG, FPSCR.
        at LOG
        lda #1
        bne :+
        at LOG10
        lda #0
:       sta is_natural
        sec
        ldy FR0+1
        beq @done
        lda FR0
        bmi @done
        sbc #BIAS
        asl
        sta whole_power
        lda #BIAS
        sta FR0
        ldx #<one
        cpy #$03
        bcc :+
        inc whole_power
        ldx #<ten
        cpy #$30
        bcc :+
        inc whole_power
        ldx #<hundred
:       ldy #>one
        jsr reduce_range
        with_number FST0R, FPSCR
        jsr FMOVE
        jsr FMUL
        ldx #<logarithm_series
        ldy #>logarithm_series
        lda #(logarithm_series_end-logarithm_series)/6
        jsr PLYEVL
        with_number FLD1R, FPSCR
        jsr FMUL
        jsr FMOVE
        sec
        lda #0
        sbc whole_power
        jsr float_of_minus_a
        jsr FADD
        lda is_natural
        beq @done
        with_number FLD1R, log10_of_e
        jmp FDIV
@done:  rts

one:    .byte $40, $01, 0, 0, 0, 0
ten:    .byte $40, $10, 0, 0, 0, 0
hundred:
        .byte $41, $01, 0, 0, 0, 0
        .assert >one = >hundred, error, "LOG needs these in one page"

; BASIC reads the constants from here on by their addresses.
        at $DF6C
        .byte $3F, $50, 0, 0, 0, 0              ; 0.5

; log10((1 + x) / (1 - x)) / x, in x squared, for x up to 0.54
logarithm_series:
        .byte $3F, $19, $01, $88, $09, $78      ; 0.1901880978
        .byte $BF, $03, $64, $85, $35, $68      ; -0.0364853568
        .byte $3F, $09, $76, $37, $35, $19      ; 0.0976373519
        .byte $3F, $07, $33, $52, $35, $56      ; 0.0733523556
        .byte $3F, $09, $70, $96, $08, $65      ; 0.0970960865
        .byte $3F, $12, $40, $50, $21, $08      ; 0.1240502108
        .byte $3F, $17, $37, $18, $76, $68      ; 0.1737187668
        .byte $3F, $28, $95, $29, $64, $39      ; 0.2895296439
        .byte $3F, $86, $85, $88, $96, $38      ; 0.8685889638
logarithm_series_end:

; atan(x) / x, in x squared, for x up to 1. The last coefficient doubles as the 1 in BASIC's range reduction.
        at $DFAE
        .byte $3E, $14, $88, $69, $18, $48      ; 0.001488691848
        .byte $BE, $91, $44, $62, $93, $08      ; -0.009144629308
        .byte $3F, $02, $63, $05, $00, $02      ; 0.0263050002
        .byte $BF, $04, $89, $60, $51, $29      ; -0.0489605129
        .byte $3F, $07, $03, $19, $14, $17      ; 0.0703191417
        .byte $BF, $08, $93, $18, $26, $74      ; -0.0893182674
        .byte $3F, $11, $08, $82, $61, $62      ; 0.1108826162
        .byte $BF, $14, $28, $40, $03, $79      ; -0.1428400379
        .byte $3F, $19, $99, $99, $49, $32      ; 0.1999994932
        .byte $BF, $33, $33, $33, $33, $08      ; -0.3333333308
        .byte $40, $01, $00, $00, $00, $00      ; 1

        at $DFF0
        .byte $3F, $78, $53, $98, $16, $34      ; pi / 4
