package dev.a8jit.internal.assembler;

import dev.a8jit.internal.jit.isa.Mode;
import dev.a8jit.internal.jit.isa.Opcode;
import dev.a8jit.internal.jit.isa.Operation;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Turns a mnemonic and its operand into bytes. */
final class InstructionEncoder {
    private static final Map<Operation, String> CA65_NAMES =
            Map.of(Operation.SBX, "AXS", Operation.SHS, "TAS", Operation.LXA, "LAX");
    private static final Map<String, Map<Mode, Opcode>> OPCODES = indexOpcodes();

    private final ExpressionParser expressions;
    private final Output output;

    InstructionEncoder(ExpressionParser expressions, Output output) {
        this.expressions = expressions;
        this.output = output;
    }

    void encode(String mnemonic, Cursor cursor) {
        Map<Mode, Opcode> modes = OPCODES.get(mnemonic.toUpperCase(Locale.ROOT));
        if (modes == null) {
            throw cursor.location().error("unknown instruction or macro '" + mnemonic + "'");
        }
        Operand operand = operand(cursor, modes);
        Opcode opcode = modes.get(operand.mode());
        Location location = cursor.location();
        if (opcode == null) {
            String mode = operand.mode().name().toLowerCase(Locale.ROOT).replace('_', ' ');
            throw location.error(mnemonic + " has no " + mode + " mode");
        }
        output.addByte(opcode.code(), location);
        if (opcode.mode() == Mode.RELATIVE) {
            output.addBranchOffset(operand.value(), location);
        } else if (opcode.length() == 2) {
            output.addByte(operand.value(), location);
        } else if (opcode.length() == 3) {
            output.addWord(operand.value(), location);
        }
    }

    private record Operand(Mode mode, Expression value) {}

    private Operand operand(Cursor cursor, Map<Mode, Opcode> modes) {
        boolean forceAbsolute = cursor.accept("a", ":");
        boolean forceZeroPage = cursor.accept("z", ":");
        if (cursor.atEnd() || cursor.accept("a")) {
            Mode mode = modes.containsKey(Mode.ACCUMULATOR) ? Mode.ACCUMULATOR : Mode.IMPLIED;
            return new Operand(mode, new Expression.Constant(0));
        }
        if (cursor.accept("#")) {
            return new Operand(Mode.IMMEDIATE, expressions.parse(cursor));
        }
        if (cursor.accept("(")) {
            return indirect(cursor);
        }
        Expression address = expressions.parse(cursor);
        Mode narrow = modes.containsKey(Mode.RELATIVE) ? Mode.RELATIVE : Mode.ZERO_PAGE;
        Mode wide = Mode.ABSOLUTE;
        if (cursor.accept(",", "x")) {
            narrow = Mode.ZERO_PAGE_X;
            wide = Mode.ABSOLUTE_X;
        } else if (cursor.accept(",", "y")) {
            narrow = Mode.ZERO_PAGE_Y;
            wide = Mode.ABSOLUTE_Y;
        }
        boolean fits = modes.containsKey(narrow) && (address.isByte() || !modes.containsKey(wide));
        return new Operand(forceZeroPage || (fits && !forceAbsolute) ? narrow : wide, address);
    }

    private Operand indirect(Cursor cursor) {
        Expression pointer = expressions.parse(cursor);
        if (cursor.accept(",", "x", ")")) {
            return new Operand(Mode.INDIRECT_X, pointer);
        }
        cursor.expect(")");
        return new Operand(cursor.accept(",", "y") ? Mode.INDIRECT_Y : Mode.INDIRECT, pointer);
    }

    /** Where several opcodes do the same, the documented one wins, and then the lowest. */
    private static Map<String, Map<Mode, Opcode>> indexOpcodes() {
        Map<String, Map<Mode, Opcode>> index = new HashMap<>();
        for (Opcode opcode : Opcode.all()) {
            String name = CA65_NAMES.getOrDefault(
                    opcode.operation(), opcode.operation().name());
            index.computeIfAbsent(name, unused -> new EnumMap<>(Mode.class))
                    .merge(opcode.mode(), opcode, (earlier, later) -> later.documented() ? later : earlier);
        }
        return index;
    }
}
