package dev.a8jit.machine;

import static dev.a8jit.machine.Programs.assemble;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CartridgeTest {
    private static final int PIECE = 0x1000;
    private static final int RAM = -1;

    /** Each row: a CAR type, its size, a write, and the 4K pieces of ROM that are then at $8000, $A000 and $B000. */
    @ParameterizedTest
    @CsvSource({
        "1,8,D500,1,-1,0,1",
        "2,16,D500,1,0,2,3",
        "58,4,D500,1,-1,255,0",
        "12,32,D5FF,129,2,6,7",
        "33,32,D500,2,4,6,7",
        "33,32,D500,128,-1,-1,-1",
        "3,16,D503,0,-1,1,3",
        "45,16,D503,0,-1,2,3",
        "45,16,D502,0,-1,255,3",
        "45,16,D508,0,-1,-1,-1",
        "15,16,D501,0,-1,3,0",
        "15,16,D509,0,-1,2,0",
        "44,8,D509,0,-1,0,0",
        "8,64,D505,0,-1,10,11",
        "8,64,D508,0,-1,-1,-1",
        "8,64,D510,0,-1,0,1",
        "9,64,D576,0,-1,2,3",
        "10,64,D5D0,0,-1,14,15",
        "11,64,D5E8,0,-1,-1,-1",
        "43,128,D5F6,0,-1,2,3",
        "43,128,D5E7,0,-1,16,17",
        "41,128,D50F,0,-1,30,31",
        "41,128,D510,0,-1,-1,-1",
        "42,1024,D600,0,-1,254,255",
        "75,1024,D600,0,-1,0,1",
        "28,64,D500,3,12,14,15",
        "28,64,D500,128,-1,-1,-1",
        "54,128,D500,2,-1,10,11",
        "54,128,D51F,98,8,-1,-1",
        "39,8,D500,0,-1,-1,-1",
        "46,4,D600,0,-1,0,0"
    })
    void banksSwitch(int type, int kilobytes, String address, int value, int at8000, int atA000, int atB000) {
        byte[] rom = new byte[kilobytes * 1024];
        for (int i = 0; i < rom.length; i++) {
            rom[i] = (byte) (i / PIECE);
        }
        Machine machine = Machine.builder().insert("test.car", car(type, rom)).build();
        machine.poke(Integer.parseInt(address, 16), value);
        assertThat(List.of(0x8000, 0xA000, 0xB000))
                .map(at -> pieceAt(machine, at))
                .containsExactly(at8000, atA000, atB000);
    }

    @ParameterizedTest
    @EnumSource
    void aDummyReadSwitchesBanks(Engine engine) {
        // $D5FF + 2 is read first as $D501. The loop is long enough to be compiled.
        byte[] code = assemble("""
                .org $A000
                        .byte 0
                init:   rts
                start:  set RESULTS, 0
                        ldx #2
                loop:   lda $D5FF,x
                        lda $A000
                        beq wrong
                        lda $D500
                        lda $A000
                        beq loop
                wrong:  .byte $02
                        .res $BFFA - *, 0
                        .word start, $0400, init
                """).bytes();
        byte[] rom = new byte[32_768];
        System.arraycopy(code, 0, rom, 0, code.length);
        System.arraycopy(code, 0, rom, code.length, code.length);
        rom[code.length] = 1;
        Machine machine = Machine.builder()
                .engine(engine)
                .cartridgeType("williams")
                .insert("a.rom", rom)
                .build();
        assertThat(machine.run(Until.frames(24)).stop()).isEqualTo(StopReason.LIMIT);
        assertThat(machine.bootProblem()).isEmpty();
    }

    @Test
    void aRomThatTheOsPassesOverHasNotBooted() {
        byte[] rom = new byte[8192];
        Arrays.fill(rom, (byte) 0x55);
        Machine machine = Machine.builder().insert("a.rom", rom).build();
        machine.run(Until.frames(100));
        assertThat(machine.bootProblem()).hasValue("the OS did not start the cartridge");
    }

    private static int pieceAt(Machine machine, int address) {
        int before = machine.peek(address);
        machine.poke(address, ~before);
        return machine.peek(address) == before ? before : RAM;
    }

    static byte[] car(int type, byte[] rom) {
        return ByteBuffer.allocate(16 + rom.length)
                .put("CART".getBytes())
                .putInt(type)
                .putLong(0)
                .put(rom)
                .array();
    }
}
