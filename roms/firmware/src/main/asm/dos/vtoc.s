; The volume table of contents: a bit for each sector, set if it is free.
;
; One drive's is in memory at a time. An enhanced-density disk has a second part in sector 1024: the bits for sectors
; 48 to 1023, and the free count of those from 720 on. In memory it carries on from the first.

VTOC_TYPE      = vtoc
VTOC_TOTAL     = vtoc+1
VTOC_FREE      = vtoc+3
VTOC_MAP       = vtoc+10
VTOC_HIGH_MAP  = VTOC_MAP+FIRST_HIGH_SECTOR/8
VTOC_HIGH_FREE = VTOC_MAP+1024/8
VTOC2_START    = VTOC_MAP+48/8
VTOC2_SHARED   = (FIRST_HIGH_SECTOR-48)/8       ; bytes that repeat the first part
VTOC2_LENGTH   = (1024-48)/8+2

; Brings in the VTOC of the file's drive.
load_vtoc:
        lda file_drive,x
        cmp vtoc_drive
        bne :+
        rts
:       jsr save_vtoc
        lda #0
        sta vtoc_drive
        sta vtoc_enhanced
        set_word sector, VTOC_SECTOR
        ldy #>vtoc
        jsr use_buffer
        jsr read_vtoc_sector
        lda #0
        sta VTOC_HIGH_FREE
        sta VTOC_HIGH_FREE+1
        lda file_capacity,x
        bmi own_vtoc
        lda VTOC_TYPE
        eor #2
        bne own_vtoc
        lda VTOC_TOTAL+1
        cmp #>1010
        bne own_vtoc
        dec vtoc_enhanced
        set_word sector, VTOC2_SECTOR
        jsr use_spare_buffer
        jsr read_vtoc_sector
        ldy #VTOC2_LENGTH-1
:       lda directory_buffer,y
        sta VTOC2_START,y
        dey
        cpy #VTOC2_SHARED
        bcs :-
; Notes that the VTOC in memory is that of the file's drive.
own_vtoc:
        lda file_capacity,x
        sta vtoc_capacity
        lda file_drive,x
        sta vtoc_drive
        rts

; Reads `sector` into buffer, and fails with FATLIO if the drive cannot.
read_vtoc_sector:
        lda #'R'
        jsr try_sector
        jmp check_system_read

; Writes the VTOC in memory to its own drive, if it has changed.
save_vtoc:
        lda vtoc_changed
        beq @done
        jsr use_spare_buffer
:       lda vtoc,y
        bit vtoc_enhanced
        bpl :+
        cpy #<(VTOC_HIGH_MAP-vtoc)
        bcc :+
        lda #0
:       sta (buffer),y
        iny
        bne :--
        set_word sector, VTOC_SECTOR
        jsr @write
        lda vtoc_enhanced
        beq @saved
        ldy #VTOC2_LENGTH-1
:       lda VTOC2_START,y
        sta (buffer),y
        dey
        bpl :-
        set_word sector, VTOC2_SECTOR
        jsr @write
@saved: lda #0
        sta vtoc_changed
@done:  rts
@write: lda vtoc_drive
        sta DUNIT
        ldy vtoc_capacity
        lda #'P'
        jsr try_sector_of_unit
        jmp check_status

; Larger disks, such as MyDOS's, keep their map another way and must not be changed.
require_dos_2_vtoc:
        lda VTOC_TYPE
        cmp #2+1
        bcc :+
        ldy #FATLIO
        jmp fail
:       rts

; Returns: file_next = the lowest free sector, which stays free.
find_free_sector:
        jsr load_vtoc
        jsr require_dos_2_vtoc
        ldy #0
@byte:  lda VTOC_MAP,y
        bne @found
        iny
        cpy #FIRST_HIGH_SECTOR/8
        bcc @byte
        bit vtoc_enhanced
        bpl @full
        tya
        bpl @byte
@full:  ldy #DSKFLL
        jmp fail
@found: sty scratch
        ldy #$FF
:       iny
        asl
        bcc :-
        lda #0
        asl scratch
    .repeat 2
        asl scratch
        rol
    .endrepeat
        sta file_next+1,x
        tya
        ora scratch
        sta file_next,x
        rts

; Marks file_next as used and starts filling it. The VTOC in memory must be the file's drive's.
take_sector:
        lda file_next,x
        sta file_sector,x
        lda file_next+1,x
        sta file_sector+1,x
        lda #0
        sta file_position,x
        lda file_capacity,x
        sta file_limit,x
        inc file_count,x
        bne :+
        inc file_count+1,x
:       jsr find_sector_bit
        jsr flip_sector_bit
        bcc :+
        lda file_state,x
        ora #STATE_HIGH
        sta file_state,x
:       lda #$FF
; Takes: A = 1 or $FF; Y = offset of a count from the VTOC's start.
adjust_free_count:
        sta vtoc_changed
        clc
        adc vtoc,y
        sta vtoc,y
        lda vtoc_changed
        bmi :+
        lda #0
:       adc vtoc+1,y
        sta vtoc+1,y
        rts

; Marks file_sector as free. One that is free already, or off the map, means that the chain loops or is damaged.
release_sector:
        jsr find_sector_bit
        cpy #FIRST_HIGH_SECTOR/8
        bcc :+
        bit vtoc_enhanced
        bpl @broken
:       pha
        and VTOC_MAP,y
        beq :+
@broken:
        jmp broken_chain
:       pla
        jsr flip_sector_bit
        lda #1
        bne adjust_free_count

; Takes: A, Y = mask and byte.  Returns: Y = offset of the free count that covers it; C set if that is the high one.
flip_sector_bit:
        eor VTOC_MAP,y
        sta VTOC_MAP,y
        cpy #FIRST_HIGH_SECTOR/8
        ldy #<(VTOC_FREE-vtoc)
        bcc :+
        ldy #<(VTOC_HIGH_FREE-vtoc)
:       rts

; Returns: Y = the byte of the map that has file_sector's bit, A = its mask.
find_sector_bit:
        lda file_sector,x
        sta scratch
        and #7
        tay
        lda file_sector+1,x
    .repeat 3
        lsr
        ror scratch
    .endrepeat
        lda @masks,y
        ldy scratch
        rts
@masks: .byte $80, $40, $20, $10, $08, $04, $02, $01
