; GET, PUT, NOTE and POINT: moving through a file's chain of sectors.

; Returns: A = the byte; Y = status, which is LASTBYTE for the file's last.
get_byte:
        jsr enter
        jsr require_open
        jsr reach_data
        lda #GETCHR
        jsr burst_length
        beq :++
:       dey
        lda (source),y
        sta (ICBALZ),y
        tya
        bne :-
        jsr finish_burst
:       ldy file_position,x
        lda (buffer),y
        pha
        iny
        tya
        sta file_position,x
        ldy #SUCCES
        cmp file_limit,x
        bne :+
        jsr has_next_sector
        bne :+
        ldy #LASTBYTE
:       pla
        cpy #0
        rts

; Takes: A = the byte.  Returns: Y = status.
put_byte:
        jsr enter
        pha
        jsr require_open
        ldy #RDONLY
        and #MODE_UPDATE
        cmp #OPNOT
        beq @write
        bcs @update
        jmp fail
@update:
        jsr reach_data
        lda file_state,x
        ora #STATE_CHANGED
        sta file_state,x
        bne @store
@write: jsr make_room
@store: pla
        sta CIOCHR
        lda #PUTCHR
        jsr burst_length
        beq @last
        lda (ICBALZ),y
        sta CIOCHR
:       dey
        lda (ICBALZ),y
        sta (source),y
        tya
        bne :-
        jsr finish_burst
@last:  lda CIOCHR
        ldy file_position,x
        sta (buffer),y
        inc file_position,x
        ldy #SUCCES
        rts

; Returns: A = the file's mode.
require_open:
        lda file_mode,x
        bne :+
        ldy #NOTOPN
        jmp fail
:       rts

; When CIO is moving a block, all but the last of the bytes that both buffers have room for can go at once. BASIC calls
; the put routine itself, and then the IOCB in page zero is not this file's.
; Takes: A = the CIO command that allows it.
; Returns: Y = scratch = how many bytes, Z set if none; source = their place in the file's buffer.
burst_length:
        cmp ICCOMZ
        bne @none
        ldy entry_stack
        lda $0102,y
        cmp #$C0
        bcc @none
        lda file_position,x
        sta source
        lda buffer+1
        sta source+1
        lda file_limit,x
        sbc file_position,x
        ldy ICBLHZ
        bne :+
        cmp ICBLLZ
        bcc :+
        lda ICBLLZ
        beq @none
:       tay
        dey
        sty scratch
        rts
@none:  ldy #0
        rts

; Takes: scratch = bytes moved.
finish_burst:
        clc
        lda file_position,x
        adc scratch
        sta file_position,x
        lda ICBALZ
        adc scratch
        sta ICBALZ
        bcc :+
        inc ICBAHZ
:       sec
        lda ICBLLZ
        sbc scratch
        sta ICBLLZ
        bcs :+
        dec ICBLHZ
:       rts

; Returns: Z clear if another sector follows.  Destroys: A only.
has_next_sector:
        lda file_next,x
        ora file_next+1,x
        rts

; Makes sure that the buffer has a byte at file_position.
reach_data:
        lda file_position,x
        cmp file_limit,x
        bcs :+
        rts
:       jsr has_next_sector
        bne :+
        ldy #EOFERR
        jmp fail
:       lda file_mode,x
        and #DIRECT
        beq :+
        jmp next_listing_line
:       jsr write_back
        jsr read_next_sector
        jmp reach_data

; Writes the buffer if update mode has changed it.
write_back:
        lda file_state,x
        bpl :+
        jsr write_current_sector
        lda file_state,x
        and #<~STATE_CHANGED
        sta file_state,x
:       rts

; Reads sector file_next into buffer, and checks that it is this file's. After a failure, the next read tries again.
read_next_sector:
        lda #0
        sta file_position,x
        sta file_limit,x
        lda file_next,x
        sta file_sector,x
        sta sector
        lda file_next+1,x
        sta file_sector+1,x
        sta sector+1
        jsr read_sector
        ldy file_capacity,x
        lda (buffer),y
        lsr
        lsr
        cmp file_number,x
        bne broken_chain
        lda (buffer),y
        and #$03
        sta file_next+1,x
        iny
        lda (buffer),y
        sta file_next,x
        iny
        lda file_state,x
        lsr
        lda (buffer),y
        bcc @limit
        and #$7F                ; DOS 1 has a count only in a sector with bit 7 set, or in the last
        cmp (buffer),y
        bne @limit
        tay
        jsr has_next_sector
        bne @full
        tya
@limit: cmp file_capacity,x
        bcc :+
@full:  lda file_capacity,x
:       sta file_limit,x
        rts

broken_chain:
        ldy #FNMSMT
        jmp fail

; Makes sure that the buffer has room at file_position. The next sector is taken only once this one is safely out.
make_room:
        lda file_position,x
        cmp file_limit,x
        bcs :+
        rts
:       jsr find_free_sector
        jsr write_linked_sector
        jsr take_sector
        jmp use_file_buffer

; Writes the file's buffer with file_next as its link and file_position as its count.
write_linked_sector:
        jsr use_file_buffer
        lda file_position,x
        tay
        lda #0
        sty scratch
:       sta (buffer),y
        iny
        bne :-
        ldy file_capacity,x
        lda file_number,x
        asl
        asl
        ora file_next+1,x
        sta (buffer),y
        iny
        lda file_next,x
        sta (buffer),y
        iny
        lda scratch
        sta (buffer),y
; Writes buffer to file_sector.
write_current_sector:
        lda file_sector,x
        sta sector
        lda file_sector+1,x
        sta sector+1
        jmp write_sector

; NOTE: puts the place of the next byte in ICAX3 to ICAX5.
note:   jsr require_open
        lda file_sector,x
        sta ICAX3,x
        lda file_sector+1,x
        sta ICAX4,x
        lda file_position,x
        sta ICAX5,x
        jmp succeed

; POINT: moves there. Like DOS 2, this allows it in files open for reading as well as for update.
point:  jsr require_open
        and #OPNIN|DIRECT
        cmp #OPNIN
        beq :+
        ldy #PNTINV
        jmp fail
:       jsr write_back
        lda ICAX3,x
        sta file_next,x
        lda ICAX4,x
        sta file_next+1,x
        jsr read_next_sector
        ldy #PDLERR
        lda file_limit,x
        cmp ICAX5,x
        bcc :+
        lda ICAX5,x
        sta file_position,x
        ldy #SUCCES
:       jmp fail
