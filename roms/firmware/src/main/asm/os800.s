; The 10K OS for the 400 and 800. The order of the files fits them around the addresses that programs call directly.

XL = 0
OS800 = 1

.include "include/atari.inc"
.include "include/macros.inc"
.include "os/constants.inc"
.include "os/font_macros.inc"

        .org $D800
.include "math/math.s"

        at $E000
font:
INTERNATIONAL .set 0
.include "os/font.s"
.include "os/vectors.s"
.include "os/cio.s"
.include "os/cio_transfer.s"
.include "os/interrupts.s"
.include "os/vertical_blank.s"
.include "os/sio.s"
.include "os/serial_port.s"
.include "os/tape_signal.s"
.include "os/disk.s"
.include "os/printer.s"
.include "os/cassette.s"
.include "os/reset.s"
.include "os/boot.s"
.include "os/screen_open.s"
        entry $F3F6, screen_open
        entry $F3FC, editor_open
.include "os/screen.s"
.include "os/screen_cells.s"
        at $F63E
editor_get_entry:
        jmp editor_get
        at $F6A4
editor_put_entry:
        jmp editor_put
        entry $F6DD, keyboard_get
        entry $F6E2, keyboard_get
.include "os/screen_draw.s"
.include "os/editor.s"
.include "os/editor_controls.s"
.include "os/editor_lines.s"
.include "os/keyboard.s"
        at $FCD8                ; programs tell an 800 from an XL by the LDX here
.include "os/click.s"
.include "os/screen_modes.s"
        at $FEFE
.include "os/key_table.s"

        at $FFF8
        .byte $F3, $E6          ; programs know revision B by these
        .word nmi, reset, irq
