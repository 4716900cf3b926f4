; The 850's booter, which fetches the R: handler to the first page above MEMLO.
; It is three boot sectors, the answer to a poll, and an executable's INIT routine.

        .include "../include/atari.inc"
        .include "layout.inc"

        .org $0500
        .byte 0, 3
        .word $0500, return

; Called at $0506. The caller then goes through DOSINI.  Returns: C set on failure.  Destroys: A, X, Y.
        jmp download

; Called at $0509 by an executable, which does not go through DOSINI by itself.
        jsr download
        bcs return
        jmp (DOSINI)

; Fetches the handler and installs it.  Returns: C set on failure.  Destroys: A, X, Y.
download:
        ldx #request_end - request - 1
:       lda request,x
        sta DDEVIC,x
        dex
        bpl :-
        lda MEMLO
        cmp #1
        lda MEMLO+1
        adc #0
        sta DBUFHI
        sta DAUX1               ; the 850 relocates the handler to this page
        sta @install+2
        jsr SIOV
        sec
        bmi return
        ldx #0                  ; whether a DOS needs starting again at each RESET
        lda DOSINI+1
        cmp #>return
        beq @install            ; booted as a disk, so the OS will set BOOTQ itself
        lda BOOTQ
        and #1
        tax
        lda BOOTQ
        ora #1
        sta BOOTQ
@install:
        jsr $FF00 + HANDLER_INSTALL
        clc
return: rts

request:
        .byte RS232_ID, 1, '&', $40
        .word 0, 2, HANDLER_SIZE, 0
request_end:

        .res $0680 - *, 0
