; The editor's logical lines, of one to three rows each. LOGMAP has a bit set for each row that starts one.

LINE_ROWS  = 3
target_row = HOLD1

; Takes: A = the number of a bit in a map.  Returns: Y = its byte, A = its mask.
find_bit:
        pha
        and #7
        tay
        lda bit_masks,y
        sta BITMSK
        pla
        lsr
        lsr
        lsr
        tay
        lda BITMSK
        rts

; Takes: X = row.  Returns: C set if it starts a line or is below the screen.  Destroys: A, Y.
starts_line:
        cpx BOTSCR
        bcs :+
        txa
        jsr find_bit
        and LOGMAP,y
        cmp #1
:       rts

; Returns: X = the first row of the cursor's line.  Destroys: A, Y.
first_row_of_line:
        ldx ROWCRS
; Takes: X = a row, in place of the cursor's.
first_row_at:
        jsr starts_line
        bcs :+
        dex
        bpl first_row_at
        inx
:       rts

; Returns: A = LOGCOL = the cursor's place in its line, at 40 to a row.  Destroys: X, Y.
logical_column:
        jsr first_row_of_line
        lda COLCRS
:       cpx ROWCRS
        bcs :+
        cmp #2*TEXT_COLUMNS     ; inserted lines can join more than three rows
        bcs :+
        adc #TEXT_COLUMNS
        inx
        bne :-
:       sta LOGCOL
        rts

; Moves the cursor on by a cell.
; Returns: C set if that took it out of its line.  Destroys: A, X, Y.
step_in_line:
        jsr step_cursor
        ldx ROWCRS
        bcs starts_line
        rts

; Returns: C set if the line that ends above the cursor has all its rows.  Destroys: A, X, Y.
line_is_full:
        ldx ROWCRS
        dex
        jsr first_row_at
        txa
        clc
        adc #LINE_ROWS-1
        cmp ROWCRS
        rol
        eor #1
        lsr
        rts

; Gives the line that the cursor has just left another row, if it may have one.  Destroys: A, X, Y.
grow_line:
        jsr line_is_full
        bcs scroll_to_cursor
        jsr scroll_to_cursor
        clc

; Moves the cursor's row and those below it down, and blanks it.
; Takes: C set if the new row starts a line.  Destroys: A, X, Y.
insert_row:
        php
        ldx BOTSCR
        dex
        stx target_row
:       ldx target_row
        cpx ROWCRS
        beq :+
        dex
        jsr copy_row
        dec target_row
        bpl :-
:       plp
        jmp blank_row

; If the cursor is below the screen, scrolls the top line away.  Destroys: A, X, Y.
scroll_to_cursor:
        lda ROWCRS
        cmp BOTSCR
        bcc @done
@row:   ldx #0
        jsr delete_row
        inc SCRFLG
        bit BUFSTR
        bmi :+
        dec BUFSTR
:       dec ROWCRS
        beq @done
        ldx #0
        jsr starts_line
        bcc @row
@done:  rts

; Moves the rows below one up, and blanks the last.
; Takes: X = row.  Destroys: A, X, Y.
delete_row:
        stx target_row
        inx
        cpx BOTSCR
        bcs blank_row
        jsr copy_row
        ldx target_row
        inx
        bne delete_row

; Takes: target_row; C set if it is to start a line.  Destroys: A, X, Y.
blank_row:
        jsr mark_row
        lda #0
:       sta (ADRESS),y
        dey
        bpl :-
        rts

; Copies row X to target_row, with its bit in LOGMAP.  Destroys: A, X, Y.
copy_row:
        jsr starts_line
        php
        txa
        jsr locate_row
        copy_word ADRESS, FRMADR
        plp
        jsr mark_row
:       lda (FRMADR),y
        sta (ADRESS),y
        dey
        bpl :-
        rts

; Takes: target_row; C = its bit for LOGMAP.  Returns: ADRESS = the row; Y = its last column.  Destroys: A, X.
mark_row:
        php
        lda target_row
        jsr find_bit
        ora LOGMAP,y
        plp
        bcs :+
        eor BITMSK
:       sta LOGMAP,y
        lda target_row
        jsr locate_row
        ldy #TEXT_COLUMNS-1
        rts
