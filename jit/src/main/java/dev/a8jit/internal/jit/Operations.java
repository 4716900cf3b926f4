package dev.a8jit.internal.jit;

import dev.a8jit.internal.jit.isa.Flag;
import dev.a8jit.internal.jit.isa.Operation;

/** What each operation does to the registers, apart from its bus cycles. */
final class Operations {
    private Operations() {}

    static void read(Cpu cpu, Operation operation, int value) {
        switch (operation) {
            case LDA -> setA(cpu, value);
            case LDX -> setX(cpu, value);
            case LDY -> setY(cpu, value);
            case AND -> setA(cpu, cpu.a & value);
            case ORA -> setA(cpu, cpu.a | value);
            case EOR -> setA(cpu, cpu.a ^ value);
            case ADC -> add(cpu, value);
            case SBC -> subtract(cpu, value);
            case CMP -> compare(cpu, cpu.a, value);
            case CPX -> compare(cpu, cpu.x, value);
            case CPY -> compare(cpu, cpu.y, value);
            case BIT -> {
                cpu.nz = (cpu.a & value) | (value & 0x80) << 1;
                cpu.overflow = value << 1;
            }
            case NOP -> {}
            default -> readUndocumented(cpu, operation, value);
        }
    }

    private static void readUndocumented(Cpu cpu, Operation operation, int value) {
        switch (operation) {
            case ALR -> cpu.a = modify(cpu, Operation.LSR, cpu.a & value);
            case ANC -> {
                setA(cpu, cpu.a & value);
                cpu.carry = cpu.a >> 7;
            }
            case ANE -> setA(cpu, cpu.a & cpu.x & value);
            case ARR -> unpack(cpu, Alu.andRotate(cpu.a, value, cpu.carry, cpu.modes));
            case LAS -> {
                cpu.s &= value;
                setAAndX(cpu, cpu.s);
            }
            case LAX -> setAAndX(cpu, value);
            case LXA -> setAAndX(cpu, cpu.a & value);
            case SBX -> {
                compare(cpu, cpu.a & cpu.x, value);
                cpu.x = cpu.nz;
            }
            default -> throw new IllegalArgumentException(operation.name());
        }
    }

    static int stored(Cpu cpu, Operation operation) {
        return switch (operation) {
            case STA -> cpu.a;
            case STX, SHX -> cpu.x;
            case STY, SHY -> cpu.y;
            case SHS -> {
                cpu.s = cpu.a & cpu.x;
                yield cpu.s;
            }
            default -> cpu.a & cpu.x;
        };
    }

    static int modify(Cpu cpu, Operation operation, int value) {
        int result =
                switch (operation) {
                    case ASL, SLO -> shifted(cpu, value << 1, value >> 7);
                    case LSR, SRE -> shifted(cpu, value >> 1, value & 1);
                    case ROL, RLA -> shifted(cpu, value << 1 | cpu.carry, value >> 7);
                    case ROR, RRA -> shifted(cpu, value >> 1 | cpu.carry << 7, value & 1);
                    case INC, ISC -> value + 1;
                    default -> value - 1;
                };
        result &= 0xFF;
        cpu.nz = result;
        Operation second = operation.thenReads();
        if (second != null) {
            read(cpu, second, result);
        }
        return result;
    }

    static void register(Cpu cpu, Operation operation) {
        switch (operation) {
            case CLC -> cpu.carry = 0;
            case SEC -> cpu.carry = 1;
            case CLV -> cpu.overflow = 0;
            case CLD -> cpu.modes &= ~Flag.DECIMAL;
            case SED -> cpu.modes |= Flag.DECIMAL;
            case CLI -> setMask(cpu, 0);
            case SEI -> setMask(cpu, Flag.INTERRUPT_DISABLE);
            case DEX -> setX(cpu, (cpu.x - 1) & 0xFF);
            case DEY -> setY(cpu, (cpu.y - 1) & 0xFF);
            case INX -> setX(cpu, (cpu.x + 1) & 0xFF);
            case INY -> setY(cpu, (cpu.y + 1) & 0xFF);
            case TAX -> setX(cpu, cpu.a);
            case TAY -> setY(cpu, cpu.a);
            case TSX -> setX(cpu, cpu.s);
            case TXA -> setA(cpu, cpu.x);
            case TYA -> setA(cpu, cpu.y);
            case TXS -> cpu.s = cpu.x;
            default -> throw new IllegalArgumentException(operation.name());
        }
    }

    static boolean taken(Cpu cpu, Operation operation) {
        return switch (operation) {
            case BEQ -> (cpu.nz & 0xFF) == 0;
            case BNE -> (cpu.nz & 0xFF) != 0;
            case BPL -> (cpu.nz & Flag.NZ_NEGATIVE) == 0;
            case BMI -> (cpu.nz & Flag.NZ_NEGATIVE) != 0;
            case BCC -> cpu.carry == 0;
            case BCS -> cpu.carry != 0;
            case BVC -> (cpu.overflow & 0x80) == 0;
            default -> (cpu.overflow & 0x80) != 0;
        };
    }

    /** Follows the last cycle of CLI, SEI or PLP. */
    static void maskChanged(Cpu cpu, int modesBefore) {
        cpu.interrupts.maskChangedAt(cpu.time(), modesBefore);
        cpu.wakeForInterrupts();
    }

    private static void setMask(Cpu cpu, int mask) {
        int modes = cpu.modes;
        cpu.modes = (modes & ~Flag.INTERRUPT_DISABLE) | mask;
        maskChanged(cpu, modes);
    }

    private static int shifted(Cpu cpu, int result, int carry) {
        cpu.carry = carry;
        return result;
    }

    private static void add(Cpu cpu, int value) {
        if ((cpu.modes & Flag.DECIMAL) != 0) {
            unpack(cpu, Alu.addDecimal(cpu.a, value, cpu.carry));
        } else {
            addBinary(cpu, value);
        }
    }

    private static void subtract(Cpu cpu, int value) {
        if ((cpu.modes & Flag.DECIMAL) != 0) {
            unpack(cpu, Alu.subtractDecimal(cpu.a, value, cpu.carry));
        } else {
            addBinary(cpu, value ^ 0xFF);
        }
    }

    private static void addBinary(Cpu cpu, int value) {
        int sum = cpu.a + value + cpu.carry;
        cpu.overflow = (cpu.a ^ sum) & (value ^ sum);
        cpu.carry = sum >> 8;
        setA(cpu, sum & 0xFF);
    }

    private static void compare(Cpu cpu, int register, int value) {
        int difference = register - value;
        cpu.nz = difference & 0xFF;
        cpu.carry = ~difference >>> 31;
    }

    private static void unpack(Cpu cpu, int packed) {
        cpu.a = packed & 0xFF;
        cpu.overflow = packed >> 8;
        cpu.nz = packed >> 16 & 0x1FF;
        cpu.carry = packed >>> 31;
    }

    private static void setA(Cpu cpu, int value) {
        cpu.a = value;
        cpu.nz = value;
    }

    private static void setX(Cpu cpu, int value) {
        cpu.x = value;
        cpu.nz = value;
    }

    private static void setY(Cpu cpu, int value) {
        cpu.y = value;
        cpu.nz = value;
    }

    private static void setAAndX(Cpu cpu, int value) {
        cpu.x = value;
        setA(cpu, value);
    }
}
