; S:, the display: GET, PUT and the cursor, in any mode.

; S: PUT.
; Takes: A = character or colour.  Returns: A as it was; Y = status, N set on an error.  Destroys: X.
screen_put:
        sta ATACHR
        jsr wait_while_paused
        jsr hide_cursor
        lda ATACHR
        cmp #CLS
        bne :+
        jsr clear_screen
        jmp finish_screen
:       jsr check_cursor
        bmi leave_screen
        ldx DINDEX
        bne @plain
        ldx BOTSCR              ; the logical lines belong to the text window, if there is one
        cpx #TEXT_ROWS
        bne @plain
        jsr put_text
        jmp finish_screen
@plain: lda ATACHR
        cmp #EOL
        bne :+
        jsr next_row
        jmp finish_screen
:       jsr plot
        jmp step_and_finish

; S: GET.
; Returns: A = character or colour; Y = status, N set on an error.  Destroys: X.
screen_get:
        jsr hide_cursor
        jsr check_cursor
        bmi leave_screen
        jsr read_cell
        sta ATACHR
step_and_finish:
        jsr remember_cursor
        jsr step_cursor
finish_screen:
        ldy #SUCCES
; Takes: Y = status.
leave_screen:
        sty DSTAT
        jsr show_cursor
; Returns: A = ATACHR; Y = DSTAT, N set on an error.
return_character:
        lda ATACHR
        ldy DSTAT
        rts

; Waits for a second CTRL-1.  Destroys: X.
wait_while_paused:
        ldx SSFLAG
        bne wait_while_paused
        rts

; Checks for BREAK, and that the cursor is on the screen. One that is not goes home.
; Returns: Y = status, N set on an error.  Destroys: A, X.
check_cursor:
        ldx DINDEX
        lda ROWCRS
        cmp mode_rows,x
        bcs cursor_out_of_range
        jsr past_last_column
        bcs cursor_out_of_range
        ldy BRKKEY
        bne :+
        ldy #BRKABT
        sty BRKKEY
        rts
:       ldy #SUCCES
        rts

cursor_out_of_range:
        jsr home_cursor
        ldy #CRSROR
        rts

; Takes: X = mode.  Returns: C set if COLCRS is off the screen.  Destroys: A.
past_last_column:
        lda COLCRS
        cmp mode_columns,x
        lda COLCRS+1
        php
        cpx #8
        bne :+
        plp
        sbc #>320
        rts
:       plp
        sbc #0
        rts

; Moves the cursor on by a cell, and at the edge to the next row. Mode 0 keeps within the margins.
; Returns: C set if the row changed.  Destroys: A, X.
step_cursor:
        lda COLCRS
        inc_word COLCRS
        ldx DINDEX
        bne :+
        cmp RMARGN
        beq next_row
:       jsr past_last_column
        bcs next_row
        rts

; Clears the screen and homes the cursor.  Destroys: A, X, Y.
clear_screen:
        jsr clear_memory
; Homes the cursor of a screen that has no lines yet.  Destroys: A, X, Y.
reset_cursor:
        lda #$FF
        sta LOGMAP
        sta LOGMAP+1
        sta LOGMAP+2
        sta BUFSTR
        jsr home_cursor
        jsr cover_cell
; Makes the cursor the start of the next line drawn.  Destroys: A, X.
remember_cursor:
        ldx #2
:       lda ROWCRS,x
        sta OLDROW,x
        dex
        bpl :-
        rts

; Destroys: A, X.
home_cursor:
        lda #$FF
        sta ROWCRS
; Returns: C set.  Destroys: A, X.
next_row:
        inc ROWCRS
first_column:
        lda #0
        sta COLCRS+1
        ldx DINDEX
        bne :+
        lda LMARGN
:       sta COLCRS
        sec
        rts

; Zeroes everything from SAVMSC up to RAMTOP, which programs also use to clear memory of their own.  Destroys: A, X, Y.
clear_memory:
        ldy SAVMSC
        ldx SAVMSC+1
        lda #0
        sta ADRESS
@page:  stx ADRESS+1
:       sta (ADRESS),y
        iny
        bne :-
        inx
        cpx RAMTOP
        bcc @page
        rts

; Puts back what the text cursor covers.  Destroys: A, Y.
hide_cursor:
        ldy DINDEX
        bne :+
        lda OLDCHR
        sta (OLDADR),y
:       rts

; In mode 0, inverts the cell at the cursor unless CRSINH forbids it.  Destroys: A, X, Y.
show_cursor:
        lda DINDEX
        bne @done
        lda ROWCRS
        cmp #TEXT_ROWS
        bcs @done
        jsr cover_cell
        ldx CRSINH
        bne @done
        eor #$80
        sta (ADRESS),y
@done:  rts

; Notes the cell at the cursor in OLDADR and OLDCHR.
; Returns: A = its byte; ADRESS; Y = 0.  Destroys: X.
cover_cell:
        jsr locate
        copy_word ADRESS, OLDADR
        lda (ADRESS),y
        sta OLDCHR
        rts

; Exchanges the main screen's cursor variables with the text window's.  Destroys: A, X, Y.
swap_cursors:
        ldx #OLDADR+1-ROWCRS
:       lda ROWCRS,x
        ldy TXTROW,x
        sta TXTROW,x
        sty ROWCRS,x
        dex
        bpl :-
        txa
        eor SWPFLG
        sta SWPFLG
        rts
