; From the cursor to screen memory: finding, writing and reading a cell in any mode.

; Takes: A = row.  Returns: ADRESS = its first byte; X = mode.  Destroys: A, Y.
locate_row:
        ldx DINDEX
        ldy #0
        sty ADRESS+1
        sta ADRESS
        asl
        rol ADRESS+1
        asl
        rol ADRESS+1
        adc ADRESS
        bcc :+
        inc ADRESS+1
:       ldy mode_row_shift,x
:       asl
        rol ADRESS+1
        dey
        bpl :-
        adc SAVMSC
        sta ADRESS
        lda ADRESS+1
        adc SAVMSC+1
        sta ADRESS+1
        rts

; Finds the cell at the cursor.
; Returns: ADRESS = its byte, DMASK = its bits; Y = 0.  Destroys: A, X.
locate: lda ROWCRS
        jsr locate_row
        ldy mode_pixel_shift,x
        lda COLCRS
        and last_pixel_of_byte,y
        clc
        adc last_pixel_of_byte,y
        tax
        lda pixel_masks,x
        sta DMASK
        lda COLCRS+1
        lsr
        lda COLCRS
        dey
        bmi @add
:       ror
        clc
        dey
        bpl :-
@add:   iny
        clc
        adc ADRESS
        sta ADRESS
        bcc :+
        inc ADRESS+1
:       rts

; Writes ATACHR at the cursor.  Destroys: A, X, Y.
plot:   lda ATACHR
; Takes: A = character or colour.
write_cell:
        jsr character_group
        eor atascii_to_internal,x       ; leaves a colour's bits alone
        sta CHAR
        jsr locate
        lda DMASK
        sta SHFAMT
        lda CHAR
:       lsr SHFAMT
        bcs :+
        asl
        jmp :-
:       eor (ADRESS),y
        and DMASK
        eor (ADRESS),y
        sta (ADRESS),y
        rts

; Returns: A = the character or colour at the cursor; CHAR = the same as the screen holds it.  Destroys: X, Y.
read_cell:
        jsr locate
        lda DMASK
        sta SHFAMT
        and (ADRESS),y
:       lsr SHFAMT
        bcs :+
        lsr
        bpl :-
:       sta CHAR
        ldx DMASK
        inx
        bne :+
        jsr character_group
        eor internal_to_atascii,x
:       rts

; Returns: X = bits 6 and 5 of A.
character_group:
        pha
        rol
        rol
        rol
        rol
        and #3
        tax
        pla
        rts
