; The second half of a start: the screen, cartridges, and booting from cassette and disk.

BOOT_BUFFER      = CASBUF+3
BOOTED_DISK      = $01          ; bits of BOOTQ
BOOTED_CASSETTE  = $02
CART_WANTS_DISK  = $01          ; bits of CARTFG
CART_WANTS_START = $04
RIGHT_CARTRIDGE  = $2000        ; how far below the left one the 800's second slot lies

start_software:
        ldx #0
        stx TRAMSZ
        stx TSTDAT
.if !XL
        lda RAMSIZ
        cmp #$90
        bcs :+
        lda CART-RIGHT_CARTRIDGE
        bne :+
        inc TSTDAT
        jsr initialize_right_cartridge
:
.endif
        lda RAMSIZ
        cmp #$B0
        bcs :+
        lda CART
        bne :+
        inc TRAMSZ
        jsr initialize_cartridge

:       lda #OPNIN|OPNOT
        sta ICAX1
        lda #OPEN
        ldx #<editor_name
        ldy #>editor_name
        jsr call_editor
:       lda RTCLOK+2            ; the screen is on before any program runs
        beq :-

        jsr boot_cassette
        lda TRAMSZ
        ora TSTDAT
        beq :+
        jsr cartridge_flags
        and #CART_WANTS_DISK
        beq :++
:       jsr boot_disk
:       lda #0
        sta COLDST
        lda TRAMSZ
        beq :+
        lda CARTFG
        and #CART_WANTS_START
        beq :+
        clc
        jmp (CARTCS)
:
.if !XL
        jsr cartridge_flags
        and #CART_WANTS_START
        beq :+
        jmp (CARTCS-RIGHT_CARTRIDGE)
:
.endif
        clc
        jmp (DOSVEC)

; Returns: A = the flags of the cartridges that are present.  Destroys: X.
cartridge_flags:
        lda TRAMSZ
        beq :+
        lda CARTFG
:
.if !XL
        ldx TSTDAT
        beq :+
        ora CARTFG-RIGHT_CARTRIDGE
:
.endif
        rts

; These call a cartridge's own routine, and so destroy everything.
initialize_cartridge:
        jmp (CARTAD)

.if !XL
initialize_right_cartridge:
        jmp (CARTAD-RIGHT_CARTRIDGE)
.endif

; Boots a tape if START was held, or at a warm start initializes what a tape booted.  Destroys: everything.
boot_cassette:
        lda WARMST
        beq :+
        lda BOOTQ
        and #BOOTED_CASSETTE
        beq boot_done
        jmp (CASINI)
:       lda CKEY
        beq boot_done
        lda #$80
        sta FTYPE
        inc CASSBT
        jsr CSOPIV
        bmi :+
        jsr load_boot_file
        bcs :+
        asl BOOTQ
        copy_word DOSINI, CASINI
:       lda #0
        sta CASSBT
        sta CKEY
boot_done:
        rts

; Boots D1: if it answers, or at a warm start initializes what a disk booted.  Destroys: everything.
boot_disk:
        lda WARMST
        beq :+
        lda BOOTQ
        lsr
        bcc boot_done
call_dosini:
        jmp (DOSINI)
:       lda #1
        sta DUNIT
        lda #'S'
        sta DCOMND
        jsr DSKINV
        bmi boot_done
:       lda #1
        sta DAUX1
        lsr
        sta DAUX2
        set_word DBUFLO, BOOT_BUFFER
        jsr load_boot_file
        bcs :-
        rts

; Loads the records that the first one asks for, calls their continuation and then DOSINI.
; Returns: C set after an error, which it has reported.  Destroys: everything.
load_boot_file:
        jsr read_boot_record
        bmi @error
        ldx #3
:       lda BOOT_BUFFER,x
        sta DFLAGS,x
        dex
        bpl :-
        copy_word BOOT_BUFFER+4, DOSINI
        copy_word BOOTAD, RAMLO
@move:  ldy #$7F
:       lda BOOT_BUFFER,y
        sta (RAMLO),y
        dey
        bpl :-
        lda RAMLO
        eor #$80
        sta RAMLO
        bmi :+
        inc RAMLO+1
:       dec DBSECT
        beq @loaded
        inc_word DAUX1
@read:  jsr read_boot_record
        bpl @move
        lda CASSBT
        bne @error
        jsr report_boot_error
        jmp @read
@loaded:
        lda CASSBT
        beq :+
        jsr read_boot_record    ; the end-of-file record, so that a second stage starts at its own first one
:       jsr continue_boot
        bcs @error
        jsr call_dosini
        inc BOOTQ
        clc
        rts
@error: lda CASSBT
        beq report_boot_error
        jsr stop_motor
; Returns: C set.  Destroys: A, X, Y.
report_boot_error:
        ldx #<boot_error_text
        ldy #>boot_error_text
        jsr print_line
        sec
        rts

; Calls the code after the boot header.  Returns: C set if that reports an error.  Destroys: everything.
continue_boot:
        clc
        lda BOOTAD
        adc #6
        sta RAMLO
        lda BOOTAD+1
        adc #0
        sta RAMLO+1
        jmp (RAMLO)

; Reads the next tape record, or sector DAUX1, into BOOT_BUFFER.
; Returns: Y = status, N set on an error.  Destroys: A, X.
read_boot_record:
        lda CASSBT
        beq :+
        jmp RBLOKV
:       lda #'R'
        sta DCOMND
        lda #1
        sta DUNIT
        jmp DSKINV

; BLKBDV: the memo pad, where the machine ends up with nothing to run.
memo_pad:
        ldx #<memo_pad_text
        ldy #>memo_pad_text
        jsr print_line
:       jsr editor_get
        jmp :-

; Prints a line through IOCB 0.
; Takes: X, Y = low and high byte of text that ends in EOL.  Returns: Y = status.  Destroys: A, X.
print_line:
        lda #$FF
        sta ICBLL
        lda #PUTREC
; Takes: A = command; X, Y = buffer.
call_editor:
        sta ICCOM
        stx ICBAL
        sty ICBAH
        ldx #0
        stx ICBLH
        jmp CIOV

editor_name:
        .byte "E:", EOL
boot_error_text:
        .byte "BOOT ERROR", EOL
memo_pad_text:
        .byte "A8JIT MEMO PAD", EOL
