package dev.a8jit.internal.assembler;

import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/** A value that may depend on symbols defined further on. */
sealed interface Expression {
    /** Whether every symbol in it has a value by now. */
    boolean isKnown();

    int value();

    /** Whether the value is sure to fit a byte, as far as can be told now. */
    default boolean isByte() {
        return isKnown() && value() >>> 8 == 0;
    }

    record Constant(int value) implements Expression {
        @Override
        public boolean isKnown() {
            return true;
        }
    }

    record Reference(Symbol symbol, Location location) implements Expression {
        @Override
        public boolean isKnown() {
            return symbol.isKnown();
        }

        @Override
        public int value() {
            return symbol.value(location);
        }
    }

    record Unary(IntUnaryOperator operator, Expression operand) implements Expression {
        @Override
        public boolean isKnown() {
            return operand.isKnown();
        }

        @Override
        public int value() {
            return operator.applyAsInt(operand.value());
        }
    }

    record ByteOf(int shift, Expression operand) implements Expression {
        @Override
        public boolean isKnown() {
            return operand.isKnown();
        }

        @Override
        public int value() {
            return (operand.value() >> shift) & 0xFF;
        }

        @Override
        public boolean isByte() {
            return true;
        }
    }

    record Binary(IntBinaryOperator operator, Expression left, Expression right, Location location)
            implements Expression {
        @Override
        public boolean isKnown() {
            return left.isKnown() && right.isKnown();
        }

        @Override
        public int value() {
            try {
                return operator.applyAsInt(left.value(), right.value());
            } catch (ArithmeticException e) {
                throw location.error("division by zero");
            }
        }
    }
}
