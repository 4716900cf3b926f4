; E:, the screen editor: output, and input a logical line at a time.

FORCED_READ = $01               ; bit of ICAX1
BELL_COLUMN = 113               ; typing here warns that the logical line is nearly full

; E: PUT.
; Takes: A = character.  Returns: A as it was; Y = status, N set on an error.  Destroys: X.
editor_put:
        sta ATACHR
        jsr wait_while_paused
put_atachr:
        jsr enter_editor
        bmi leave_editor
        jsr obey_character
; Leaves the editor with SUCCES.
finish_editor:
        ldy #SUCCES
; Takes: Y = status.  Returns: A = ATACHR; Y as it was, N set on an error.  Destroys: X.
leave_editor:
        sty DSTAT
        jsr logical_column
        jsr show_cursor
        lda SWPFLG
        beq :+
        jsr swap_cursors
:       jmp return_character

; Makes the editor's text the current screen, and hides its cursor. A screen with no text window goes back to mode 0.
; Returns: Y = status, N set on an error.  Destroys: A, X.
enter_editor:
        lda BOTSCR
        cmp #TEXT_ROWS
        beq :+
        lda SWPFLG
        bne :++
        jsr swap_cursors
:       lda DINDEX
        beq :+
        jsr editor_open
:       jsr hide_cursor
        lda ATACHR
        cmp #CLS                ; works wherever the cursor is
        bne :+
        jsr is_shown_as_data
        bne :+
        jsr home_cursor
:       lda ROWCRS
        cmp BOTSCR
        bcc :+
        jmp cursor_out_of_range
:       jmp check_cursor

; E: GET. Lets the user edit the screen until RETURN, and then returns the logical line a byte for each call.
; Takes: FORCED_READ in ICAX1Z to take the cursor's line at once.
; Returns: A = character; Y = status, N set on an error.  Destroys: X.
editor_get:
        lda #EOL
        sta ATACHR
        jsr enter_editor
        bmi leave_editor
        lda BUFCNT
        bne next_of_line
        lda #$FF
        sta BUFSTR
        lda ICAX1Z
        lsr
        bcs take_line
        copy_word ROWCRS, BUFSTR
@key:   jsr finish_editor
        jsr keyboard_get
        tya
        pha
        jsr enter_editor
        pla
        bmi @failed
        tya
        bmi leave_editor
        lda ATACHR
        cmp #EOL
        beq take_line
        jsr obey_character
        jsr note_leaving_line
        jsr logical_column
        cmp #BELL_COLUMN
        bne @key
        jsr ring_bell
        jmp @key
@failed:
        pha
        jsr end_line
        pla
        tay
        jmp leave_editor

; Counts the line from where input began to its last character that is not a blank.
take_line:
        lda #0
        sta ESCFLG
        lda BUFSTR
        bpl :+
        jsr first_row_of_line
        stx BUFSTR
        lda LMARGN
        sta BUFSTR+1
:       copy_word BUFSTR, ROWCRS
        lda #1
        sta BUFCNT
        sta COUNTR
@cell:  inc COUNTR
        jsr locate
        lda (ADRESS),y
        beq :+
        lda COUNTR
        sta BUFCNT
:       jsr step_in_line
        bcc @cell
        copy_word BUFSTR, ROWCRS

next_of_line:
        dec BUFCNT
        bne :+
        jsr end_line
        jmp finish_editor
:       jsr read_cell
        sta ATACHR
        lda BUFCNT
        cmp #1
        beq :+
        jsr step_cursor
:       jmp finish_editor

; Once the cursor has left the line in which input began, RETURN takes a whole line, prompt and all.
; Destroys: A, X, Y.
note_leaving_line:
        ldx BUFSTR
        bmi @done
        jsr first_row_at
        stx TMPCHR
        jsr first_row_of_line
        cpx TMPCHR
        beq @done
        lda #$FF
        sta BUFSTR
@done:  rts

; Returns: Z clear if a control code would be shown and not obeyed.  Destroys: A.
is_shown_as_data:
        lda ESCFLG
        ora DSPFLG
        rts

; Shows ATACHR, or obeys it if it is a control code.  Destroys: A, X, Y.
obey_character:
        jsr is_shown_as_data
        bne :+
        lda ATACHR
        jsr find_control_code
        bne put_text
        lda control_routines_high,x
        pha
        lda control_routines_low,x
        pha
        rts
:       lda #0
        sta ESCFLG
; Shows ATACHR, of which only EOL is special.  Destroys: A, X, Y.
put_text:
        lda ATACHR
        cmp #EOL
        beq end_row
        jsr write_cell
        jsr remember_cursor
        jsr step_in_line
        bcc :+
        jmp grow_line
:       rts

; An EOL in output goes to the next row even inside a logical line, which programs that print over a full screen
; count on.  Destroys: A, X, Y.
end_row:
        jsr next_row
        jmp scroll_to_cursor

; Moves the cursor to the start of the next logical line.  Destroys: A, X, Y.
end_line:
        jsr next_row
        ldx ROWCRS
        jsr starts_line
        bcc end_line
        jmp scroll_to_cursor

; Takes: A = character.  Returns: Z set and X = its index if it is a control code; A as it was.
find_control_code:
        ldx #control_routines_low-control_codes-1
        cmp #' '
        bcc @search
        cmp #CLS
        bcc @done
@search:
        cmp control_codes,x
        beq @done
        dex
        bpl @search
@done:  rts

control_codes:
        .byte $1B, $1C, $1D, $1E, $1F, CLS, $7E, $7F, EOL, $9C, $9D, $9E, $9F, $FD, $FE, $FF

.macro control_routines directive
        directive escape-1, cursor_up-1, cursor_down-1, cursor_left-1, cursor_right-1
        directive clear_screen-1, backspace-1, tab-1
        directive end_row-1, delete_line-1, insert_line-1, clear_tab-1, set_tab-1
        directive ring_bell-1, delete_character-1, insert_character-1
.endmacro
control_routines_low:
        control_routines .lobytes
control_routines_high:
        control_routines .hibytes
