; The floating-point package, $D800 to $DFFF.
;
; A number is six bytes: the sign in bit 7 with a power of 100 biased by 64, then ten BCD digits with the point after
; the second. Routines that can fail return C set. Arithmetic uses only $D4 to $EE and ZTEMP4, since BASICs keep their
; own values in the rest of the package's page zero across calls.

BIAS         = $40
LEAST_POWER  = $0F
TOO_LARGE    = $71
GUARD        = FR0+6            ; the digits below a result's last, for rounding

; Takes: X, Y = low and high byte of a number's address.
.macro with_number routine, address
        ldx #<(address)
        ldy #>(address)
        jsr routine
.endmacro

.include "text.s"
.include "integer.s"
.include "arithmetic.s"
.include "digits.s"
.include "mantissa.s"
.include "functions.s"
