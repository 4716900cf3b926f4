; Translation between ATASCII and ASCII, and parity, as XIO 38 sets them. All take X = port, keep it and destroy Y.

CR = $0D
LINE_FEED = $0A

; Bits of a port's translation byte. Each parity field is 0 for none, 1 for odd, 2 for even, 3 for a constant bit.
OUTPUT_PARITY = $03
INPUT_PARITY = $0C
HEAVY_TRANSLATION = $10
NO_TRANSLATION = $20
APPEND_LINE_FEED = $40

; Takes and returns: A = the byte.  Returns: C set if it must not be sent.
translate_output:
        tay
        lda translations,x
        and #NO_TRANSLATION
        bne keep_byte
        cpy #EOL
        bne :+
        ldy #CR
        bne keep_byte
:       tya
        and #$7F
        tay

; Takes: Y = a 7-bit code.  Returns: A = the code, and C set if heavy translation refuses it.
check_printable:
        lda translations,x
        and #HEAVY_TRANSLATION
        beq keep_byte
        tya
        cmp #$7D
        bcs :+
        cmp #' '
        bcs keep_byte
        sec
:       rts
keep_byte:
        tya
        clc
        rts

; Takes and returns: A = the byte.
translate_input:
        tay
        lda translations,x
        and #INPUT_PARITY
        beq @translate
        cmp #INPUT_PARITY
        beq @strip
        lsr
        lsr
        jsr parity_fault
        bcc @strip
        lda errors,x
        ora #PARITY_ERROR
        sta errors,x
@strip: tya
        and #$7F
        tay
@translate:
        lda translations,x
        and #NO_TRANSLATION
        bne keep_byte
        tya
        and #$7F
        tay
        lda #EOL
        cpy #CR
        beq :+
        jsr check_printable
        bcc :+
        lda replacements,x
:       rts

; Takes and returns: A = the byte.
add_parity:
        tay
        lda translations,x
        and #OUTPUT_PARITY
        beq keep_byte
        cmp #OUTPUT_PARITY
        beq @mark
        jsr parity_fault
        bcc keep_byte
        tya
        eor #$80
        rts
@mark:  tya
        ora #$80
        rts

; Takes: Y = a byte, A = 1 for odd parity or 2 for even.  Returns: C set if the byte has the other. Keeps Y.
parity_fault:
        sty parity_bits
@count: asl parity_bits
        php
        adc #0
        plp
        bne @count
        lsr
        rts

parity_bits:    .byte 0
