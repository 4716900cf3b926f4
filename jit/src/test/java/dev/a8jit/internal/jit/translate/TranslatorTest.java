package dev.a8jit.internal.jit.translate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.a8jit.internal.jit.isa.Mode;
import dev.a8jit.internal.jit.isa.Opcode;
import dev.a8jit.internal.jit.isa.Operation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.CodeSizeEvaluator;

class TranslatorTest {
    private static final int HOTSPOT_LIMIT = 8000;
    private static final int START = 0x9000;

    /** One opcode over and over, with the operands, guards and changing bytes that make the most code. */
    private record Repeated(
            Opcode opcode,
            boolean changing,
            boolean lowPagesGuarded,
            boolean meetsFlags,
            boolean devices,
            Target target)
            implements CodeView {
        @Override
        public int byteAt(int address) {
            int index = Math.floorMod(address - START, opcode.length());
            int next = address - index + opcode.length();
            if (index == 0) {
                return opcode.code();
            }
            if (opcode.operation().kind() == Operation.Kind.JUMP) {
                return next >> 8 * (index - 1) & 0xFF;
            }
            return opcode.mode() == Mode.RELATIVE ? 2 : 0xC1;
        }

        @Override
        public boolean isRom(int address) {
            return false;
        }

        @Override
        public boolean isVolatile(int address) {
            return changing;
        }

        @Override
        public boolean isBarrier(int address) {
            return false;
        }

        @Override
        public int regionSizeAt(int address) {
            return 0;
        }

        @Override
        public boolean isDecimal() {
            return true;
        }

        @Override
        public int heatAt(int address) {
            return 1;
        }

        @Override
        public int deviceWindows() {
            return devices ? 1 << (0xC1C1 >> Cell.WINDOW_BITS) : 1 << 26;
        }

        @Override
        public boolean meetsFlags(int address) {
            return meetsFlags;
        }

        @Override
        public Target targetFor(int address) {
            return target;
        }

        @Override
        public boolean keepsMeetingFlags(int address) {
            return false;
        }
    }

    @ParameterizedTest
    @EnumSource
    void noRegionIsTooLargeForHotSpot(Target target) {
        for (Opcode opcode : Opcode.all()) {
            for (int variant = 0; variant < variantsOf(opcode); variant++) {
                CodeView view = new Repeated(
                        opcode, (variant & 1) != 0, (variant & 2) != 0, (variant & 4) != 0, variant >= 8, target);
                Plan plan = Planner.plan(view, START, 10_000, 0);

                assertThat(largestMethod(Translator.translate(plan)))
                        .as("%s, variant %d", opcode, variant)
                        .isLessThan(HOTSPOT_LIMIT);
            }
        }
    }

    @Test
    void theFastInterpreterIsNotEither() {
        assertThat(largestMethod(InterpreterWriter.write(true))).isLessThan(HOTSPOT_LIMIT);
    }

    /** Flags and devices matter only to an operand in memory. */
    private static int variantsOf(Opcode opcode) {
        if (opcode.operation() == Operation.JAM) {
            return 0;
        }
        boolean inMemory = opcode.length() > 1 && opcode.mode() != Mode.IMMEDIATE && opcode.mode() != Mode.RELATIVE;
        return !inMemory ? 4 : opcode.length() == 3 ? 16 : 8;
    }

    private static int largestMethod(byte[] classFile) {
        int[] largest = {0};
        ClassVisitor measurer = new ClassVisitor(Opcodes.ASM9) {
            @Override
            public MethodVisitor visitMethod(int access, String name, String type, String signature, String[] thrown) {
                return new CodeSizeEvaluator(Opcodes.ASM9, null) {
                    @Override
                    public void visitEnd() {
                        largest[0] = Math.max(largest[0], getMinSize());
                    }
                };
            }
        };
        new ClassReader(classFile).accept(measurer, 0);
        return largest[0];
    }
}
