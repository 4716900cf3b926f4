; The directory. "The entry found" is number file_number, at entry_offset in the directory's buffer.

; Lends the directory's buffer to another sector.
use_spare_buffer:
        ldy #>directory_buffer
        jsr use_buffer
; Makes the next load_entry read its sector again.  Destroys: A only.
forget_directory:
        lda #$FF
        sta directory_loaded
        rts

; Makes file_number the entry found.
; Returns: Y = entry_offset.
load_entry:
        lda file_number,x
        lsr
        lsr
        lsr
        cmp directory_loaded
        beq :+
        pha
        jsr address_directory
        jsr forget_directory
        lda #'R'
        jsr try_sector
        jsr check_system_read
        pla
        sta directory_loaded
:       lda file_number,x
        asl
        asl
        asl
        asl
        and #$70
        sta entry_offset
        tay
        rts

; Copies a name over that of the entry found, but for its '?'s, and saves the entry.
; Takes: A = offset of the name from new_name.
rename_entry:
        clc
        adc #<(new_name-pattern)
        tax
        ldy entry_offset
:       lda pattern,x
        cmp #'?'
        beq :+
        sta directory_buffer+ENTRY_NAME,y
:       inx
        iny
        tya
        and #$0F
        cmp #NAME_LENGTH
        bne :--
        ldx current
; Writes the directory's sector that is in its buffer.
save_entry:
        lda directory_loaded
        jsr address_directory
        jmp write_sector

; Takes: A = which of the directory's sectors.  Returns: sector, buffer.
address_directory:
        clc
        adc #<DIRECTORY_SECTOR
        sta sector
        lda #>DIRECTORY_SECTOR
        sta sector+1
        ldy #>directory_buffer
        jmp use_buffer

; Finds the first file with the IOCB's name, which must exist.
find_named_file:
        jsr read_name
; The same for the name in pattern.
find_file:
        jsr find_first
        bcc :+
        ldy #FNTFND
        jmp fail
:       rts

; Finds the first or the next file that matches pattern.
; Returns: C set if there is none, and then free_entry = the first entry that a new file can have, or $FF.
find_first:
        lda #$FF
        sta file_number,x
        sta free_entry
; Goes on from the entry found.
find_next:
        inc file_number,x
        lda file_number,x
        cmp #MAX_ENTRIES
        bcs @done
        jsr load_entry
        lda directory_buffer+ENTRY_FLAGS,y
        beq @never_used
        bmi @free
        and #FLAG_IN_USE|FLAG_OUTPUT
        beq find_next
        cmp #FLAG_IN_USE|FLAG_OUTPUT
        bne @compare
        lda file_drive,x        ; an entry that was never closed, unless it is still being written
        ldy file_number,x
        jsr find_writer
        bcs find_next
@free:  jsr @note_free
        jmp find_next
@compare:
        ldx #0
:       lda pattern,x
        cmp #'?'
        beq :+
        cmp directory_buffer+ENTRY_NAME,y
        bne @differs
:       iny
        inx
        cpx #NAME_LENGTH
        bne :--
        ldx current
        clc
@done:  rts
@differs:
        ldx current
        jmp find_next
@never_used:
        sec
@note_free:
        lda free_entry
        bpl :+
        lda file_number,x
        sta free_entry
:       rts

; Makes the first sector of the entry found the next to read.
; Returns: Y = entry_offset.
start_of_entry:
        ldy entry_offset
        lda directory_buffer+ENTRY_START,y
        sta file_next,x
        lda directory_buffer+ENTRY_START+1,y
        sta file_next+1,x
        lda directory_buffer+ENTRY_FLAGS,y
        lsr
        lsr
        lda file_state,x
        and #<~STATE_DOS_1
        bcs :+
        ora #STATE_DOS_1
:       sta file_state,x
        rts

; Returns: Z set if the entry found is DOS.SYS.
is_system_file:
        jsr load_entry
        ldx #0
:       lda directory_buffer+ENTRY_NAME,y
        eor system_name,x
        bne :+
        iny
        inx
        cpx #NAME_LENGTH
        bne :-
:       ldx current
        tay
        rts

system_name:
        .byte "DOS     SYS"
