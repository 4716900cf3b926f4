package dev.a8jit.machine;

import java.util.List;

/**
 * What a machine did last, a line for each event, oldest first.
 *
 * @param instructions each with the registers before it
 * @param calls of CIO and SIO, each after its machine cycle
 */
public record History(List<String> instructions, List<String> calls) {
    public History {
        instructions = List.copyOf(instructions);
        calls = List.copyOf(calls);
    }
}
