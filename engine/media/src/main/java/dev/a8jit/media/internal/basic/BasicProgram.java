package dev.a8jit.media.internal.basic;

import dev.a8jit.media.MediaException;
import dev.a8jit.media.internal.file.Bytes;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A program as SAVE and CSAVE write it: seven pointers, then the tables that they point into. */
public final class BasicProgram {
    // The places in the header of the pointers to the variables' names and values, the lines, the current line and
    // the end.
    static final int VNTP = 1;
    static final int VVTP = 3;
    static final int STMTAB = 4;
    static final int STMCUR = 5;
    static final int STARP = 6;

    /** The number of the line that holds the command which saved the program. */
    static final int IMMEDIATE_LINE = 32768;

    private static final int HEADER = 2 * (STARP + 1);
    /** Where the variable names start. Revision B of BASIC raises it by 16 at every SAVE. */
    private static final int LOWEST_VNTP = 0x100;

    /** From the end of BASIC's own page, with no DOS, to the text screen below the cartridge. */
    private static final int MAX_LENGTH = 0x9C20 - 0x0800;

    private BasicProgram() {}

    /** Whether the bytes begin with a saved program's pointers: zero, then six in rising order. */
    public static boolean hasHeader(byte[] file) {
        if (file.length < HEADER || pointer(file, 0) != 0 || pointer(file, VNTP) < LOWEST_VNTP) {
            return false;
        }
        for (int i = VNTP; i < STARP; i++) {
            if (pointer(file, i + 1) < pointer(file, i)) {
                return false;
            }
        }
        return pointer(file, STARP) > pointer(file, VNTP);
    }

    /** Refuses a file that LOAD would fail on. */
    public static void check(byte[] file) {
        if (!hasHeader(file)) {
            throw new MediaException("neither a saved BASIC program nor a listing with line numbers");
        }
        int length = offset(file, STARP);
        if (file.length < length) {
            throw new MediaException(
                    "cut short: the BASIC program has " + file.length + " of its " + length + " bytes");
        }
    }

    /** Where in the file a pointer points. */
    static int offset(byte[] file, int index) {
        return HEADER + pointer(file, index) - pointer(file, VNTP);
    }

    /** A file of these tables. The names are without their closing zero, and the lines without the immediate one. */
    static byte[] assemble(byte[] names, byte[] values, byte[] lines) {
        byte[] immediate = {0, (byte) (IMMEDIATE_LINE >> 8), 6, 6, Tokens.CSAVE, Tokens.END_OF_LINE};
        byte[][] tables = {names, new byte[1], values, lines, immediate};
        int length = names.length + 1 + values.length + lines.length + immediate.length;
        if (length > MAX_LENGTH) {
            throw new MediaException("the program takes " + length + " bytes, and BASIC has room for " + MAX_LENGTH);
        }
        ByteBuffer file = ByteBuffer.allocate(HEADER + length).order(ByteOrder.LITTLE_ENDIAN);
        int address = LOWEST_VNTP;
        file.putChar((char) 0).putChar((char) address);
        for (byte[] table : tables) {
            address += table.length;
            file.putChar((char) address);
        }
        for (byte[] table : tables) {
            file.put(table);
        }
        return file.array();
    }

    private static int pointer(byte[] file, int index) {
        return Bytes.word(file, 2 * index);
    }
}
