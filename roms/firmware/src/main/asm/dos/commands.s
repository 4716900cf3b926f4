; STATUS and the special commands. Those that name a file use a control block of their own, and so leave alone a file
; that is open on the same IOCB.

FORMAT_SINGLE = $FD

; D: STATUS.  Returns: Y = status, EPERM if the file is locked.
file_status:
        ldx #COMMAND_FILE
        jsr enter
        jsr select_drive
        jsr find_named_file
        jsr require_unlocked
        jmp succeed

; D: SPECIAL.  Takes: ICCOMZ = the command.  Returns: Y = status.
special_command:
        jsr enter
        lda ICCOMZ
        cmp #NOTE
        bne :+
        jmp note
:       cmp #POINT
        bne :+
        jmp point
:       cmp #BINLOAD
        bne :+
        jmp load_command
:       ldx #COMMAND_FILE
        stx current
        cmp #FORMAT_SINGLE
        bcc :+
        cmp #FORMAT+1
        bcs :+
        jmp format_disk
:       sec
        sbc #RENAME
        cmp #UNLOCK-RENAME+1
        bcs @invalid
        cmp #2                  ; between DELETE and LOCKFL
        bne :+
@invalid:
        ldy #DINVCM
        jmp fail
:       jsr select_drive
        jsr read_name
        lda ICCOMZ
        cmp #RENAME
        bne :+
        jsr read_new_name
:       jsr find_file
@match: jsr change_entry
        jsr find_next
        bcc @match
        jmp succeed

; Applies the command in ICCOMZ to the entry found.
change_entry:
        ldy entry_offset
        lda ICCOMZ
        cmp #DELETE
        beq delete_entry
        bcs :+
        jsr require_changeable
        lda #0
        jmp rename_entry
:       cmp #UNLOCK
        lda directory_buffer+ENTRY_FLAGS,y
        ora #FLAG_LOCKED
        bcc :+
        eor #FLAG_LOCKED
:       sta directory_buffer+ENTRY_FLAGS,y
        jmp save_entry

; Deletes the entry found. Its sectors are freed last, so that a failure can only lose them.
delete_entry:
        jsr require_changeable
        jsr load_vtoc
        jsr require_dos_2_vtoc
        jsr load_entry
        jsr start_of_entry
        lda #FLAG_DELETED
        sta directory_buffer+ENTRY_FLAGS,y
        jsr save_entry
        jsr is_system_file
        bne @sector
        jsr write_empty_boot_sectors
@sector:
        jsr use_spare_buffer
        jsr read_next_sector
        jsr release_sector
        jsr has_next_sector
        bne @sector
        jmp save_vtoc

; Fails if the entry found is locked, or open for writing.
require_changeable:
        lda file_drive,x
        ldy file_number,x
        jsr find_writer
        bcs locked
; Fails if it is locked.
require_unlocked:
        ldy entry_offset
        lda directory_buffer+ENTRY_FLAGS,y
        and #FLAG_LOCKED
        bne locked
        rts

locked: ldy #EPERM
        jmp fail
