; Cold and warm start.

; WARMSV: starts again but keeps the user's memory and what was booted.
warm_start:
        sei
        lda COLDST
        bne cold_start
.if XL
        lda TRIG3
        cmp GINTLK
        bne cold_start
.endif
        lda #$FF
        bne start_system

.if XL
; On the XL the RESET key pulls the same line as power-on does. Three bytes in RAM tell the two apart.
        at $C2AA
reset:  sei
        ldx #2
:       lda PUPBT1,x
        cmp power_up_marks,x
        bne cold_start
        dex
        bpl :-
        bmi warm_start

power_up_marks:
        .byte $5C, $93, $25
        at $C2C8
.else
reset:
.endif

; COLDSV: starts as at power-on.
cold_start:
        sei
        lda #0
start_system:
        sta WARMST
        cld
        ldx #$FF
        txs
        jsr run_diagnostic_cartridge
        jsr reset_chips
        jsr measure_ram

        ; The stack is cleared with the rest, so this cannot be a subroutine.
        lda #0
        tay
        bit WARMST
        bmi @warm
        ldx #WARMST
:       sta $00,x
        inx
        bne :-
        sta RAMLO
        inx
@page:  stx RAMLO+1
@bytes:
    .repeat 4
        sta (RAMLO),y
        iny
    .endrepeat
        bne @bytes
        inx
        cpx TRAMSZ
        bne @page
        dec COLDST
        set_word DOSVEC, BLKBDV
        bne set_variables
@warm:  ldx #$7F-POKMSK
:       sta POKMSK,x
        dex
        bpl :-
:       sta $0200,y
        sta $02ED,y             ; up to $03EC
        iny
        bne :-

set_variables:
        lda TRAMSZ
        sta RAMSIZ
        sta RAMTOP
        ldx #CDTMV1-VDSLST-1
:       lda default_irq_vectors,x
        sta VDSLST,x
        dex
        bpl :-
        ldx #resident_devices_end-resident_devices-1
:       lda resident_devices,x
        sta HATABS,x
        dex
        bpl :-
        set_word VVBLKI, vertical_blank
        set_word VVBLKD, exit_vertical_blank
        set_word BRKKY, break_interrupt
        lda #>$0700
        sta MEMLO+1
        lda #2
        sta LMARGN
        lda #39
        sta RMARGN
        dec BRKKEY
.if XL
        ldx #2
:       lda power_up_marks,x
        sta PUPBT1,x
        dex
        bpl :-
        lda PORTB
        and #$02
        lsr
        sta BASICF
        lda TRIG3
        sta GINTLK
        jsr video_standard
        stx PALNTS
        lda #>international_font
        sta CHSALT
.endif
        jsr initialize_keyboard
        jsr initialize_printer
        jsr initialize_cassette
        jsr initialize_cio
        jsr initialize_sio
        jsr initialize_interrupts
        jsr initialize_disk
        lda CONSOL
        and #$01                ; START
        eor #$01
        sta CKEY
        cli
        jmp start_software

; Gives control to a cartridge that asks for it before anything is set up.  Destroys: A, X.
run_diagnostic_cartridge:
.if XL
        lda TRIG3
        lsr
        bcc @none
.endif
        lda CART
        bne @none
        inc CART                ; RAM would change
        ldx CART
        bne @ram
        bit CARTFG
        bpl @none
        pla
        pla
        jmp (CARTAD)
@ram:   sta CART
@none:  rts

; Clears the chips' registers and sets up the ports. On the XL this switches BASIC on or off: by OPTION at a cold
; start, and as it was at a warm one.  Destroys: A, X, Y.
reset_chips:
        lda #0
        ldx #$1F
:       sta DMACTL,x
        sta HPOSP0,x
        sta AUDF1,x
        dex
        bpl :-
        ldx #$38                ; direction registers
        ldy #$3C                ; data registers, with the motor off and the command line high
        stx PACTL
        sta PORTA
        sty PACTL
.if XL
        sty PBCTL
        lda #$FF                ; before the pins become outputs, or this ROM would vanish
        sta PORTB
.endif
        stx PBCTL
        sta PORTB
        sty PBCTL
        lda PORTA
        lda PORTB
.if XL
        lda BASICF
        bit WARMST
        bmi :+
        lda CONSOL
        and #$04                ; OPTION
        eor #$04
:       tax
        bne :+
        lda #$FD
        sta PORTB
:
.endif
        rts

; Finds the end of RAM, in steps of 4K, and leaves its contents as they were.
; Returns: TRAMSZ = the first page that is not RAM.  Destroys: A, X, Y, RAMLO.
measure_ram:
        ldy #0
        sty RAMLO
        lda #$10
@block: sta RAMLO+1
        lda (RAMLO),y
        eor #$FF
        sta (RAMLO),y
        cmp (RAMLO),y
        bne @end
        eor #$FF
        sta (RAMLO),y
        cmp (RAMLO),y
        bne @end
        lda RAMLO+1
        adc #$10-1
        cmp #$C0
        bne @block
        sta RAMLO+1
@end:   lda RAMLO+1
        sta TRAMSZ
        rts

; INTINV: turns on the vertical blank interrupt.  Destroys: A.
initialize_interrupts:
        lda #$40
        sta NMIEN
        rts

; Returns: X = 1 on a PAL machine, 0 on an NTSC one.  Destroys: A.
video_standard:
        ldx #0
        lda PAL
        and #$0E
        bne :+
        inx
:       rts

default_irq_vectors:
        .word return_from_nmi                                   ; VDSLST
        .word return_from_irq, return_from_irq, return_from_irq ; VPRCED, VINTER, VBREAK
        .word key_interrupt
        .word serial_in_interrupt, serial_out_interrupt, serial_done_interrupt
        .word return_from_irq, return_from_irq, return_from_irq ; VTIMR1, VTIMR2, VTIMR4
        .word dispatch_irq

resident_devices:
        .byte "P", <PRINTV, >PRINTV
        .byte "C", <CASETV, >CASETV
        .byte "E", <EDITRV, >EDITRV
        .byte "S", <SCRENV, >SCRENV
        .byte "K", <KEYBDV, >KEYBDV
resident_devices_end:
