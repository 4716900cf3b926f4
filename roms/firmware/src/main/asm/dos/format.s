; Formatting, and making a disk boot.

; FORMAT keeps the density that the drive reports. FORMAT_SINGLE never makes an enhanced disk.
format_disk:
        jsr select_drive
        lda file_drive,x
        jsr find_writer_on_drive
        bcc :+
        jmp locked
:       jsr save_vtoc
        jsr use_spare_buffer
        sty vtoc_drive
        sty vtoc_enhanced
        sty sector
        sty sector+1
        lda #'!'
        ldy ICCOMZ
        cpy #FORMAT
        bne :+
        bit drive_status
        bpl :+
        dec vtoc_enhanced
        lda #'"'
:       ldy #$FF
        sty directory_buffer
        sty directory_buffer+1
        jsr try_sector
        bpl :+
        cpy #DERROR
        bne :++
:       lda directory_buffer    ; the list of bad sectors
        and directory_buffer+1
        cmp #$FF
        beq :+
        ldy #BADDSK
:       jsr check_status

        jsr use_spare_buffer
        tya
:       sta (buffer),y
        sta vtoc,y
        iny
        bne :-
        set_word sector, DIRECTORY_SECTOR
:       jsr write_sector
        inc sector
        lda sector
        cmp #<(DIRECTORY_SECTOR+MAX_ENTRIES/8)
        bne :-
        jsr write_empty_boot_sectors
        jsr make_empty_vtoc
        jsr own_vtoc
        jsr save_vtoc
        jmp succeed

; Takes: vtoc_enhanced, and the VTOC's buffer cleared.
make_empty_vtoc:
        lda #2
        sta VTOC_TYPE
        sta vtoc_changed
        set_word VTOC_FREE, 707
        set_word VTOC_TOTAL, 707
        ldy #FIRST_HIGH_SECTOR/8-1
        bit vtoc_enhanced
        bpl :+
        set_word VTOC_TOTAL, 1010
        set_word VTOC_HIGH_FREE, 1010-707
        ldy #1024/8-1
:       lda #$FF
:       sta VTOC_MAP,y
        dey
        bne :-
        lda #$0F                ; there is no sector 0, and 1 to 3 boot
        sta VTOC_MAP
        sty VTOC_MAP+VTOC_SECTOR/8
        lsr VTOC_MAP+VTOC_SECTOR/8+1
        lsr VTOC_HIGH_MAP       ; DOS 2.5 leaves sector 720 unused
        rts

; Writes the file manager into the file just opened, and points the boot sectors at it.
write_system_file:
        set_word source, system_file
@byte:  jsr make_room
        jsr use_file_buffer
        lda (source),y
        ldy file_position,x
        sta (buffer),y
        inc file_position,x
        inc_word source
        lda source
        cmp #<system_file_end
        lda source+1
        sbc #>system_file_end
        bcc @byte
        lda file_first,x
        sta boot_first_sector
        lda file_first+1,x
        sta boot_first_sector+1
        lda file_capacity,x
        sta boot_capacity
        asl
        lda #1
        adc #0
        skip_two_bytes
; Writes boot sectors that say that the disk has no DOS.SYS.
write_empty_boot_sectors:
        lda #0
        sta boot_density
        set_word buffer, boot_record
        set_word sector, 1
@sector:
        lda file_drive,x
        sta DUNIT
        ldy #SINGLE_CAPACITY    ; at any density
        lda #'P'
        jsr try_sector_of_unit
        jsr check_status
        lda buffer
        eor #$80
        sta buffer
        bmi :+
        inc buffer+1
:       inc sector
        lda sector
        cmp #BOOT_SECTORS+1
        bne @sector
        rts
