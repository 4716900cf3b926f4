package dev.a8jit.junit;

import dev.a8jit.machine.Call;
import dev.a8jit.machine.CallResult;
import dev.a8jit.machine.Machine;
import dev.a8jit.machine.Registers;
import org.opentest4j.AssertionFailedError;

/** What a routine returned, with assertions that can be chained. A byte or a word may be given signed. */
public final class Returned {
    private final Machine machine;
    private final Call call;
    private final CallResult result;

    Returned(Machine machine, Call call, CallResult result) {
        this.machine = machine;
        this.call = call;
        this.result = result;
    }

    public Registers registers() {
        return result.registers();
    }

    /** See {@link CallResult#cycles}. */
    public long cycles() {
        return result.cycles();
    }

    public Returned assertA(int expected) {
        return checkByte("A", expected, registers().a());
    }

    public Returned assertX(int expected) {
        return checkByte("X", expected, registers().x());
    }

    public Returned assertY(int expected) {
        return checkByte("Y", expected, registers().y());
    }

    /** The word in A and X, which is where a cc65 function returns an {@code int}. */
    public Returned assertAx(int expected) {
        if (Values.word(expected) != registers().ax()) {
            throw mismatch(
                    "A and X",
                    Failures.word(Values.word(expected)),
                    Failures.word(registers().ax()));
        }
        return this;
    }

    public Returned assertCarry(boolean expected) {
        return check("the carry flag", expected, registers().carry());
    }

    public Returned assertZero(boolean expected) {
        return check("the zero flag", expected, registers().zero());
    }

    public Returned assertNegative(boolean expected) {
        return check("the negative flag", expected, registers().negative());
    }

    public Returned assertOverflow(boolean expected) {
        return check("the overflow flag", expected, registers().overflow());
    }

    public Returned assertCycles(long expected) {
        if (cycles() != expected) {
            throw mismatch("the cycles", String.valueOf(expected), String.valueOf(cycles()));
        }
        return this;
    }

    public Returned assertCyclesAtMost(long budget) {
        if (cycles() > budget) {
            throw mismatch("the cycles", "at most " + budget, String.valueOf(cycles()));
        }
        return this;
    }

    private Returned checkByte(String register, int expected, int actual) {
        if (Values.octet(expected) != actual) {
            throw mismatch(register, Failures.octet(Values.octet(expected)), Failures.octet(actual));
        }
        return this;
    }

    private Returned check(String flag, boolean expected, boolean actual) {
        if (expected != actual) {
            throw mismatch(flag, expected ? "set" : "clear", actual ? "set" : "clear");
        }
        return this;
    }

    private AssertionFailedError mismatch(String subject, String expected, String actual) {
        return Failures.mismatch(machine, registers(), subject + " after " + call, expected, actual);
    }
}
