; The 16K OS for the XL and XE. The order of the files fits them around the addresses that programs call directly.

XL = 1

.include "include/atari.inc"
.include "include/macros.inc"
.include "os/constants.inc"
.include "os/font_macros.inc"

; The date and part number by which programs know the 800XL's OS, around the byte that names the hardware.
.macro rom_identity hardware
        .byte $10, $05, $83, hardware, "BB", 0, 0, 1, 2
.endmacro

        .org $C000
        .word 0                 ; the checksum of the first 8K, filled in by the build
        rom_identity 0
        at $C018
.include "os/interrupts.s"
        at $C0E2
.include "os/vertical_blank.s"
        at $C290
.include "os/reset.s"
.include "os/disk.s"
.include "os/printer.s"
        entry $C63E, report_boot_error
        entry $C642, print_line
.include "os/boot.s"
.include "os/cassette.s"
.include "os/tape_signal.s"

        at $CC00
international_font:
INTERNATIONAL .set 1
.include "os/font.s"

        at $D800                ; where the self test would be
.include "math/math.s"

        at $E000
font:
INTERNATIONAL .set 0
.include "os/font.s"
.include "os/vectors.s"
        at $E4C0
        rts                     ; a known RTS, used as an empty routine
.include "os/cio.s"
.include "os/cio_transfer.s"
.include "os/add_handler.s"
.include "os/sio.s"
.include "os/serial_port.s"
.include "os/screen_open.s"
.include "os/screen_modes.s"
        entry $EF8E, screen_open
        entry $EF94, editor_open
        entry $EF9C, open_mode
.include "os/screen_draw.s"
        entry $F180, screen_get
        entry $F1A4, screen_put
        at $F1D8
        jsr plot
        jmp remember_cursor
        at $F24A
editor_get_entry:
        jmp editor_get
        at $F2B0
editor_put_entry:
        jmp editor_put
        entry $F2F8, keyboard_get
        entry $F2FD, keyboard_get
        entry $F302, keyboard_get
.include "os/editor_lines.s"
        entry $F420, clear_screen
.include "os/editor_controls.s"
        entry $F556, ring_bell
.include "os/screen.s"
.include "os/screen_cells.s"
.include "os/editor.s"
        at $F983
.include "os/click.s"
        entry $F9AF, screen_special
        entry $F9C2, draw_line
.include "os/keyboard.s"
        at $FB51
.include "os/key_table.s"
        entry $FC19, key_interrupt
        entry $FCD8, click      ; programs tell an XL from an 800 by this byte

        at $FFEE
        rom_identity 2
        .word 0                 ; the checksum of the second 8K
        .word nmi, reset, irq
