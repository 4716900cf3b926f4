package dev.a8jit.machine.internal.firmware;

import dev.a8jit.internal.firmware.Firmware;
import dev.a8jit.internal.jit.Memory;
import dev.a8jit.machine.internal.host.Os;
import dev.a8jit.machine.internal.state.Derived;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Where a built-in OS does what Atari's does, so that a program may enter or read it there. Immutable. */
@Derived
final class OsMap {
    private static final int XL_SIZE = 0x4000;
    private static final int JSR = 0x20;
    private static final int JMP = 0x4C;
    private static final int HANDLER_TABLE = 16;
    private static final int HANDLER_ROUTINES = 6;
    private static final int HANDLERS_END = 0xE450;
    private static final int CPU_VECTORS = 0xFFFA;

    private static final int[] MATH_ENTRIES = {
        0xD800, 0xD8E6, 0xD9AA, 0xD9D2, 0xDA44, 0xDA46, 0xDA48, 0xDA51, 0xDA5A, 0xDA60, 0xDA66, 0xDADB, 0xDB28, 0xDB94,
        0xDB9D, 0xDBA1, 0xDBAF, 0xDBBB, 0xDBE7, 0xDBEB, 0xDC00, 0xDC04, 0xDD40, 0xDD89, 0xDD8D, 0xDD98, 0xDD9C, 0xDDA7,
        0xDDAB, 0xDDB6, 0xDDC0, 0xDDCC, 0xDE95, 0xDECD, 0xDED1
    };

    /**
     * As first and last addresses: the constants of the math package, the font, the tables at $E400,
     * and where DOSVEC leads, at which programs look for a DOS.
     */
    private static final int[] SHARED_DATA = {0xDE4D, 0xDE94, 0xDF66, 0xE4C0, 0xF223, 0xF22D};

    /** Single bytes by which programs tell one of Atari's OSes from another, and which they can do without. */
    private static final int[] VERSION_PROBES = {0xE56E, 0xE791, 0xEA9C, 0xF104, 0xFCD8};

    /** Those of xl.s and of the files that it places. */
    private static final int[] XL_ENTRIES = {
        0xC00C, 0xC018, 0xC02C, 0xC030, 0xC092, 0xC0CD, 0xC0CE, 0xC0E2, 0xC272, 0xC28A, 0xC290, 0xC2AA, 0xC2C8, 0xC42C,
        0xC63E, 0xC642, 0xC6B3, 0xC933, 0xC96E, 0xE4C1, 0xE4DC, 0xE4DF, 0xE959, 0xE971, 0xEAAD, 0xEAEC, 0xEB2C, 0xEC11,
        0xEC17, 0xEC40, 0xEC84, 0xECB1, 0xEEBC, 0xEF8E, 0xEF90, 0xEF94, 0xEF9C, 0xF180, 0xF18F, 0xF1A4, 0xF1CA, 0xF1D8,
        0xF1E9, 0xF223, 0xF226, 0xF24A, 0xF2B0, 0xF2F8, 0xF2FD, 0xF302, 0xF3F6, 0xF3FC, 0xF420, 0xF556, 0xF558, 0xF5AC,
        0xF63E, 0xF6A4, 0xF6DD, 0xF6E2, 0xF983, 0xF9AF, 0xF9C2, 0xF9C4, 0xFC19, 0xFCC4, 0xFCD8, 0xFD8D, 0xFDFC
    };

    /** The identity at each end, E:'s name, the second font and the tables of characters and keys. */
    private static final int[] XL_DATA = {0xC000, 0xC00B, 0xC448, 0xC44A, 0xCC00, 0xCFFF, 0xFB49, 0xFC50, 0xFFEE, 0xFFFF
    };

    private static final int[] OS_800_ENTRIES = {
        0xE4C1, 0xE4C4, 0xE706, 0xE754, 0xE78F, 0xE790, 0xE7AE, 0xE905, 0xE959, 0xEA90, 0xEACF, 0xEB0F, 0xEBEC, 0xEBF2,
        0xF223, 0xF226, 0xF381, 0xF385, 0xF3F6, 0xF3F8, 0xF3FC, 0xF63E, 0xF6A4, 0xF6DD, 0xF6E2, 0xFCD8, 0xFFBE
    };

    private static final int[] OS_800_DATA = {0xF118, 0xF11A, 0xFEF6, 0xFFFF};

    /** Each map is made when a machine first has that OS. */
    private static final class Xl {
        static final OsMap MAP = new OsMap(Firmware.xlOs(), XL_ENTRIES, XL_DATA);
    }

    private static final class Os800 {
        static final OsMap MAP = new OsMap(Firmware.os800(), OS_800_ENTRIES, OS_800_DATA);
    }

    private final byte[] rom;
    private final BitSet entries = new BitSet();
    private final BitSet returns = new BitSet();
    private final BitSet fenced = new BitSet();

    private OsMap(byte[] rom, int[] ownEntries, int[] ownData) {
        this.rom = rom;
        for (int[] addresses : new int[][] {MATH_ENTRIES, ownEntries}) {
            for (int address : addresses) {
                entries.set(address);
            }
        }
        addPublishedEntries();
        fenced.set(start(), Memory.SIZE);
        for (int address = start(), offset = 0; address < CPU_VECTORS - 2; address++, offset++) {
            if (rom[offset] == JSR && wordAt(address + 1) >= start()) {
                returns.set(address + 3);
                fenced.clear(address + 2);
            }
        }
        fenced.andNot(entries);
        for (int address : VERSION_PROBES) {
            fenced.clear(address);
        }
        for (int[] data : new int[][] {SHARED_DATA, ownData}) {
            for (int i = 0; i < data.length; i += 2) {
                fenced.clear(data[i], data[i + 1] + 1);
            }
        }
        // CIO reaches a handler by RTS, which looks at the cell before.
        for (int routine : handlerRoutines()) {
            fenced.clear(routine - 1);
        }
    }

    /** Null unless this is a built-in OS of this release. */
    static @Nullable OsMap of(byte[] os) {
        OsMap map = os.length == XL_SIZE ? Xl.MAP : Os800.MAP;
        return Arrays.equals(os, map.rom) ? map : null;
    }

    int start() {
        return Memory.SIZE - rom.length;
    }

    int byteAt(int address) {
        return rom[address - start()] & 0xFF;
    }

    boolean isEntry(int address) {
        return entries.get(address);
    }

    /** Whether one of the OS's own calls returns there. */
    boolean isReturn(int address) {
        return returns.get(address);
    }

    /** The cells that the CPU must report. The set is shared, and is not to be changed. */
    BitSet fenced() {
        return fenced;
    }

    /** What a program can learn from the tables and the CPU's vectors. */
    private void addPublishedEntries() {
        for (int routine : handlerRoutines()) {
            entries.set(routine);
        }
        for (int address = Os.EDITRV; address < Os.KNOWN_RTS; address++) {
            if (byteAt(address) == JMP && wordAt(address + 1) >= start()) {
                entries.set(address);
                entries.set(wordAt(address + 1));
            }
        }
        entries.set(Os.KNOWN_RTS);
        for (int vector = CPU_VECTORS; vector < Memory.SIZE; vector += 2) {
            entries.set(wordAt(vector));
        }
    }

    private int[] handlerRoutines() {
        int[] routines = new int[(HANDLERS_END - Os.EDITRV) / HANDLER_TABLE * HANDLER_ROUTINES];
        for (int i = 0; i < routines.length; i++) {
            routines[i] = wordAt(Os.EDITRV + i / HANDLER_ROUTINES * HANDLER_TABLE + i % HANDLER_ROUTINES * 2) + 1;
        }
        return routines;
    }

    private int wordAt(int address) {
        return byteAt(address) | byteAt(address + 1) << 8;
    }
}
