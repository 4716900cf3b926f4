package dev.a8jit.machine.internal.device;

import static dev.a8jit.machine.internal.pokey.Bench.SECOND;
import static dev.a8jit.machine.internal.pokey.Bench.VIDEO;
import static dev.a8jit.machine.internal.pokey.Bench.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.a8jit.internal.assembler.Assembler;
import dev.a8jit.internal.firmware.Firmware;
import dev.a8jit.machine.Engine;
import dev.a8jit.machine.Model;
import dev.a8jit.machine.internal.Board;
import dev.a8jit.machine.internal.sio.SioCommand;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Guest programs use R: on the built-in OS, after the 850 has booted its handler over the wire. */
class Interface850Test {
    private static final int PROGRAM = 0x4000;
    private static final int STATUSES = 0x5000;
    private static final int BUFFER = 0x5100;
    private static final int DVSTAT = 0x02EA;
    private static final int MEMLO = 0x02E7;

    /** Each macro makes one call on IOCB 1 and logs its status. */
    private static final String PRELUDE = """
                    .include "atari.inc"
            .macro call command, buffer, length
                    lda #command
                    sta ICCOM+$10
                    lda #<buffer
                    sta ICBAL+$10
                    lda #>buffer
                    sta ICBAH+$10
                    lda #<length
                    sta ICBLL+$10
                    lda #>length
                    sta ICBLH+$10
                    jsr cio
            .endmacro
            .macro xio command, aux1, aux2
                    lda #aux1
                    sta ICAX1+$10
                    lda #aux2
                    sta ICAX2+$10
                    call command, name, 4
            .endmacro
            .macro get length
                    call GETCHR, $5100, length
            .endmacro
            .macro put length
                    call PUTCHR, text, length
            .endmacro
            .macro pause frames
                    lda #frames
                    jsr wait
            .endmacro
                    .org $4000
                    jmp start
            cio:    ldx #$10
                    jsr CIOV
                    tya
                    inc $5000
                    ldx $5000
                    sta $5000,x
                    rts
            wait:   clc
                    adc RTCLOK+2
            :       cmp RTCLOK+2
                    bne :-
                    rts
            name:   .byte "R2:", EOL
            text:   .byte "Hi", $C1, $01, EOL, "0123456789012345678901234567890123456789"
            start:
            """;

    private final Board board = new Board(Model.XL, VIDEO, Engine.JIT, Firmware.xlOs(), null, null);
    private final Interface850 module = Interface850.attachTo(board.sio(), 0);
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();

    @BeforeEach
    void boot() {
        board.runUntil(3L * SECOND);
    }

    private void connect(byte[] input) {
        module.connect(2, new ByteArrayInputStream(input), output);
    }

    private void start(String calls) {
        byte[] code = new Assembler()
                .provide("atari.inc", Firmware.equates())
                .assemble(PRELUDE + calls.replace("; ", "\n") + "\n jmp *\n")
                .bytes();
        for (int i = 0; i < code.length; i++) {
            board.poke(PROGRAM + i, code[i] & 0xFF);
        }
        board.poke(STATUSES, 0);
        board.cpu().setPc(PROGRAM);
    }

    /** Runs calls that are parted by semicolons, and returns their statuses. */
    private byte[] run(String calls) {
        start(calls);
        return statusesAfter(10);
    }

    private byte[] statusesAfter(int seconds) {
        board.runUntil(board.cycle() + (long) seconds * SECOND);
        return memory(STATUSES + 1, board.peek(STATUSES));
    }

    private byte[] memory(int address, int length) {
        byte[] bytes = new byte[length];
        for (int i = 0; i < length; i++) {
            bytes[i] = (byte) board.peek(address + i);
        }
        return bytes;
    }

    @Test
    void blockOutputGoesAtEachReturnWhenFullAndOnClose() {
        connect(bytes());
        assertThat(run("xio OPEN,8,0; put 45")).containsOnly(1);
        assertThat(output).hasToString("HiA\u0001\r01234567890123456789012345678901");
        assertThat(run("xio 32,0,0; put 2; xio CLOSE,0,0")).containsExactly(1, 1, 1);
        assertThat(output.toString()).endsWith("0123456789Hi");
    }

    @ParameterizedTest
    @CsvSource({"32, 4869C1019B", "16, 4869410D", "64, 486941010D0A", "1, C8E9C1010D", "2, 486941818D", "3, C8E9C1818D"
    })
    void xio38SetsTheOutputTranslationAndParity(int mode, String sent) {
        connect(bytes());
        assertThat(run("xio 38," + mode + ",0; xio OPEN,8,0; put 5; xio CLOSE,0,0"))
                .containsOnly(1);
        assertThat(output.toByteArray()).isEqualTo(HexFormat.of().parseHex(sent));
    }

    @ParameterizedTest
    @CsvSource({"0, 41019B, 0", "16, 413F9B, 0", "32, C1010D, 0", "36, 41010D, 0", "40, 41010D, 0x20", "44, 41010D, 0"})
    void xio38SetsTheInputTranslationAndParity(int mode, String received, int errors) {
        connect(bytes(0xC1, 0x01, 0x0D));
        assertThat(run("xio OPEN,5,0; xio 38," + mode + ",'?'; xio 40,0,0; get 3; xio STATIS,0,0"))
                .containsExactly(1, 1, 1, 1, 1);
        assertThat(memory(BUFFER, 3)).isEqualTo(HexFormat.of().parseHex(received));
        assertThat(memory(DVSTAT, 4)).containsExactly(errors, 0, 0, 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 10, 14})
    void concurrentModeStreamsBothWaysAtThePortsSpeed(int speed) {
        byte[] input = new byte[200];
        new Random(speed).nextBytes(input);
        connect(input);
        assertThat(run("xio OPEN,13,0; xio 36," + speed
                        + ",0; xio 38,32,0; xio 40,0,0; put 45; get 200; xio CLOSE,0,0"))
                .containsExactly(1, 1, 1, 1, 1, 1, 1);
        assertThat(memory(BUFFER, 200)).isEqualTo(input);
        assertThat(output.toByteArray())
                .hasSize(45)
                .startsWith('H', 'i', 0xC1, 0x01, 0x9B)
                .endsWith('9');
    }

    @Test
    void aFullBufferDropsItsOldestBytes() {
        connect("abcdefghij".getBytes(StandardCharsets.US_ASCII));
        run("xio OPEN,5,0; call 40,$5200,4; pause 50; call STATIS,0,0");
        assertThat(memory(DVSTAT, 3)).containsExactly(0x10, 4, 0);
        run("get 4");
        assertThat(memory(BUFFER, 4)).containsExactly('g', 'h', 'i', 'j');
    }

    @Test
    void inputThatOneStreamDidNotSendWaitsForTheNext() {
        connect("abc".getBytes(StandardCharsets.US_ASCII));
        run("xio OPEN,5,0; xio 40,0,0; get 1; xio CLOSE,0,0; xio OPEN,5,0; xio 40,0,0; get 2");
        assertThat(memory(BUFFER, 2)).containsExactly('b', 'c');
    }

    @Test
    void liveInputArrivesWhenPolledAndBreakEndsTheWait() throws IOException {
        PipedOutputStream peer = new PipedOutputStream();
        module.connect(2, new PipedInputStream(peer), output);
        assertThat(run("xio OPEN,5,0; xio 40,0,0; get 1; get 1")).hasSize(2);
        peer.write('x');
        module.poll(board.cycle());
        assertThat(statusesAfter(1)).hasSize(3);
        assertThat(board.peek(BUFFER)).isEqualTo('x');
        board.pokey().setBreakKey(true, board.cycle());
        assertThat(statusesAfter(1)).endsWith(0x80);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "xio OPEN,12,0; xio 40,0,0                  | 151",
                "xio OPEN,13,0; get 1                       | 154",
                "xio OPEN,13,0; xio 40,0,0; xio 36,0,0      | 153",
                "xio OPEN,13,0; lda #1; sta ICAX1+$10; call 40,text,0 | 152",
                "xio OPEN,13,0; xio 36,16,0; xio 40,0,0     | 139",
                "xio 36,0,4; xio OPEN,8,0; put 5            | 139",
                "xio 40,0,0                                 | 133",
                "xio 99,0,0                                 | 132",
                "lda #'5'; sta name+1; xio OPEN,8,0         | 130"
            })
    void mistakesGetThe850sStatuses(String calls, int status) {
        assertThat(run(calls)).endsWith(status).containsOnlyOnce(status);
    }

    @Test
    void statusGivesTheLinesOfAConnectedPort() {
        run("xio STATIS,0,0");
        assertThat(memory(DVSTAT, 2)).containsExactly(0, 0);
        connect(bytes());
        run("xio STATIS,0,0");
        assertThat(memory(DVSTAT, 2)).containsExactly(0, 0xFD);
    }

    @Test
    void theHandlerOutlivesReset() {
        connect(bytes());
        byte[] memlo = memory(MEMLO, 2);
        run("xio OPEN,13,0; xio 40,0,0");
        board.pressReset();
        statusesAfter(2);
        assertThat(memory(MEMLO, 2)).isEqualTo(memlo).containsExactly(0x00, 0x0D);
        assertThat(run("xio OPEN,8,0; put 5")).containsExactly(1, 1);
        assertThat(output.size()).isEqualTo(5);
    }

    @Test
    void aPollFetchesTheBooterWhichLoadsTheHandlerAboveMemlo() {
        connect(bytes());
        board.poke(MEMLO, 0x01);
        board.poke(MEMLO + 1, 0x30);
        byte[] request = board.sio()
                .serve(new SioCommand(0x50, '?', 0, 0), bytes(), board.cycle())
                .data();
        for (int i = 0; i < 128; i++) {
            board.poke(0x0300 + i % 12, request[i % 12] & 0xFF);
            board.poke(0x0500 + i, 0);
        }
        assertThat(run("jsr SIOV; jsr $0506; xio OPEN,8,0; put 5")).containsExactly(1, 1);
        assertThat(memory(MEMLO, 2)).containsExactly(0x00, 0x37);
        assertThat(output.size()).isEqualTo(5);
    }
}
