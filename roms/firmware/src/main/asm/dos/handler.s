; D:'s vectors, and what its routines share.
;
; Unless a routine says otherwise, it takes X = current, the offset of a file control block, keeps X, and destroys A
; and Y. An error does not return to the caller: fail leaves the handler with it.

disk_vectors:
        .word open_file-1, close_file-1, get_byte-1, put_byte-1, file_status-1, special_command-1

; DOSINI.  Destroys: A, X, Y.
initialize_dos:
        ldx #0
        txa
:       sta file_mode,x
        inx
        cpx #<(variables_end-file_mode)
        bne :-
        sta MEMLO
        lda max_files
        clc
        adc #>file_buffers
        sta MEMLO+1
        set_word DOSVEC, shell
        ldx #0
@device:
        lda HATABS,x
        beq :+
        cmp #'D'
        beq :+
        inx
        inx
        inx
        cpx #33
        bcc @device
:       lda #'D'
        sta HATABS,x
        lda #<disk_vectors
        sta HATABS+1,x
        lda #>disk_vectors
        sta HATABS+2,x
        lsr just_booted
        bcs :+
        rts
:       ldx #LOADER_IOCB
        set_word ICBAL+LOADER_IOCB, autorun_name
        jmp load_program

autorun_name:
        .byte "D1:AUTORUN.SYS", EOL

; Starts a call to the handler.
; Takes: X = offset of the file control block.  Returns: buffer = the file's; A as it was.
enter:  stx current
        tsx
        inx
        inx
        stx entry_stack
        ldx current
; Returns: buffer = the file's; Y = 0. Keeps A and C.
use_file_buffer:
        ldy file_page,x
; Takes: Y = the buffer's page.
use_buffer:
        sty buffer+1
        ldy #0
        sty buffer
        rts

succeed:
        ldy #SUCCES
; Leaves the handler from any depth.
; Takes: Y = status.
fail:   ldx entry_stack
        txs
        ldx current
        cpy #0
        rts

; Starts work on the drive in the IOCB's name: learns its density, and forgets what may be another disk's.
select_drive:
        lda ICDNOZ
        ldy #INVDEV
        cmp #8+1
        bcs fail
        sta file_drive,x
        lda vtoc_drive
        jsr find_writer_on_drive
        bcs ask_density
        lda #0
        sta vtoc_drive
        sta vtoc_changed
ask_density:
        jsr forget_directory
        lda file_drive,x
        sta DUNIT
        lda #'S'
        sta DCOMND
        jsr DSKINV
        bmi fail
        ldx current
        ldy #SINGLE_CAPACITY
        lda DVSTAT
        sta drive_status
        and #DRIVE_DOUBLE
        beq :+
        ldy #DOUBLE_CAPACITY
:       tya
        sta file_capacity,x
        rts

; Takes: A = drive.  Returns: C set if a file on it is open for writing.
find_writer_on_drive:
        ldy #$FF
; Takes: also Y = the number that the file must have.
find_writer:
        sta source
        sty source+1
        ldy #COMMAND_FILE
@file:  tya
        sec
        sbc #$10
        bcc @done
        tay
        lda file_mode,y
        and #OPNOT
        beq @file
        lda file_drive,y
        cmp source
        bne @file
        lda source+1
        bmi @done
        cmp file_number,y
        bne @file
@done:  rts

; These move the sector numbered in `sector` between the file's drive and buffer.
read_sector:
        lda #'R'
        skip_two_bytes
write_sector:
        lda #'P'
        jsr try_sector
        bmi fail
        rts

; Takes: A = command.  Returns: Y = status, N set on an error.
try_sector:
        ldy file_drive,x
        sty DUNIT
        ldy file_capacity,x
; Takes: also Y = capacity, and DUNIT.
try_sector_of_unit:
        ldx sector
        stx DAUX1
        ldx sector+1
        stx DAUX2
        jsr transfer_sector
        ldx current
        tya
        rts

; Checks the outcome of reading the directory or the VTOC.
; Takes: Y = status.
check_system_read:
        cpy #DERROR
        bne check_status
        ldy #FATLIO
; Fails on an error.  Takes: Y = status.
check_status:
        tya
        bpl :+
        jmp fail
:       rts
