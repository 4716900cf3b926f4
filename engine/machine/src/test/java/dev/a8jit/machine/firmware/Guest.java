package dev.a8jit.machine.firmware;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.a8jit.internal.assembler.Assembler;
import dev.a8jit.internal.assembler.Program;
import dev.a8jit.internal.firmware.Firmware;
import dev.a8jit.machine.Machine;
import dev.a8jit.machine.MachineBuilder;
import dev.a8jit.machine.RunResult;
import dev.a8jit.machine.StopReason;
import dev.a8jit.machine.Until;

/**
 * A running guest program that calls routines on a test's behalf. The test sets up memory and looks at it afterwards;
 * all the I/O is done by 6502 code. Strings hold ATASCII, a byte to a char.
 */
final class Guest {
    static final String EOL = "\u009b";
    static final int CODE = 0x4100;
    static final int BUFFER = 0x5000;

    private static final int PATIENCE_SECONDS = 300;
    private static final Program CALLER = new Assembler().assemble(Firmware.equates() + """
                    .org $4000
            start:  stx finished
            idle:   lda routine+1
                    beq idle
                    lda in_a
                    ldx in_x
                    ldy in_y
                    jsr @call
                    php
                    sta in_a
                    stx in_x
                    sty in_y
                    pla
                    sta flags
                    lda #0
                    sta routine+1
                    beq start
            @call:  jmp (routine)
            routine: .word 0
            in_a:   .byte 0
            in_x:   .byte 0
            in_y:   .byte 0
            flags:  .byte 0
            finished = $40FF
            """);

    /** The registers after a call. The OS returns its status in Y. */
    record Registers(int a, int x, int status, int flags) {
        boolean carry() {
            return (flags & 0x01) != 0;
        }

        boolean negative() {
            return (flags & 0x80) != 0;
        }
    }

    final Machine machine;
    private long frames;

    /** Takes a machine that is about to load {@link #executable}. */
    Guest(Machine machine) {
        this.machine = machine;
        machine.run(Until.seconds(PATIENCE_SECONDS).orPc(name("start")));
        finish();
    }

    static Guest on(Os os) {
        return on(os.machine());
    }

    static Guest on(MachineBuilder builder) {
        return new Guest(builder.insert("caller.xex", executable()).build());
    }

    static byte[] executable() {
        return CALLER.toXex();
    }

    /** The value of one of the OS's equates. */
    static int name(String name) {
        return CALLER.label(name);
    }

    static Program assemble(int origin, String source) {
        return new Assembler().assemble(".org " + origin + "\n" + Firmware.equates() + source);
    }

    /** Puts code at {@link #CODE}. */
    Program load(String source) {
        Program program = assemble(CODE, source);
        write(CODE, new String(program.bytes(), ISO_8859_1));
        return program;
    }

    Registers run(String source) {
        load(source);
        return call(CODE, 0, 0, 0);
    }

    Registers call(int address, int a, int x, int y) {
        begin(address, a, x, y);
        return finish();
    }

    /** Asks for a call, which runs as time passes. */
    void begin(int address, int a, int x, int y) {
        set("in_a", a);
        set("in_x", x);
        set("in_y", y);
        setWord(name("routine"), address);
    }

    boolean isBusy() {
        return word("routine") > 0xFF;
    }

    Registers finish() {
        RunResult result = machine.run(Until.seconds(PATIENCE_SECONDS).orExitPort(name("finished")));
        assertThat(result.stop()).as("the call returned: %s", result).isEqualTo(StopReason.EXIT);
        frames = result.frames();
        return new Registers(get("in_a"), get("in_x"), get("in_y"), get("flags"));
    }

    void pass(int count) {
        frames = machine.run(Until.frames(count)).frames();
    }

    /** Frames since power-on. */
    long frames() {
        return frames;
    }

    /** Plays lines of an input script, such as "5 key A", with times in frames from now. */
    void play(String... events) {
        StringBuilder script = new StringBuilder();
        for (String event : events) {
            String[] parts = event.split(" ", 2);
            script.append(frames + Long.parseLong(parts[0]) + " " + parts[1] + "\n");
        }
        machine.play(script.toString());
    }

    /** Types keys, starting with the next frame. */
    void type(String keys) {
        play("1 type " + keys);
    }

    Channel iocb(int number) {
        return new Channel(this, number * 16);
    }

    int get(String variable) {
        return machine.peek(name(variable));
    }

    void set(String variable, int value) {
        machine.poke(name(variable), value);
    }

    int word(String variable) {
        return word(name(variable));
    }

    int word(int address) {
        return machine.peek(address) | machine.peek(address + 1) << 8;
    }

    void setWord(int address, int value) {
        machine.poke(address, value & 0xFF);
        machine.poke(address + 1, value >> 8);
    }

    void write(int address, String bytes) {
        for (int i = 0; i < bytes.length(); i++) {
            machine.poke(address + i, bytes.charAt(i));
        }
    }

    String read(int address, int length) {
        StringBuilder bytes = new StringBuilder();
        for (int i = 0; i < length; i++) {
            bytes.append((char) machine.peek(address + i));
        }
        return bytes.toString();
    }

    void moveCursor(int column, int row) {
        setWord(name("COLCRS"), column);
        set("ROWCRS", row);
    }

    /** As "column,row". */
    String cursor() {
        return word("COLCRS") + "," + get("ROWCRS");
    }

    /** The mode 0 screen from its memory, without trailing blanks. Rows end in a slash, and blanks are dots. */
    String screen() {
        return rows(word("SAVMSC"), 24);
    }

    String rows(int address, int count) {
        StringBuilder text = new StringBuilder();
        for (int row = 0; row < count; row++) {
            for (char cell : read(address + row * 40, 40).toCharArray()) {
                int code = cell & 0x7F;
                text.append(code == 0 ? '.' : (char) (code < 0x40 ? code + 0x20 : code < 0x60 ? code - 0x40 : code));
            }
            text.append('/');
        }
        return text.toString().replaceAll("\\.+/", "/").replaceAll("/+$", "");
    }
}
