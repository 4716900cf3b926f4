package dev.a8jit.machine.internal.antic;

import dev.a8jit.internal.jit.Cpu;
import dev.a8jit.internal.jit.Port;
import dev.a8jit.machine.internal.state.Derived;

/**
 * The short path of WSYNC, which a kernel writes on every line. On the line that it expects, it takes the length of an
 * ordinary halt from that line's table, and leaves the clock's present where it is.
 */
@Derived
public final class WsyncPort extends Port {
    private final Clock clock;
    private final Line[] lines;
    private final int[] firstSlots;
    private final int lineCount;

    public WsyncPort(Cpu cpu, Clock clock) {
        super(cpu);
        this.clock = clock;
        lines = clock.schedule.lines;
        firstSlots = clock.schedule.firstSlots;
        lineCount = clock.schedule.lineCount;
    }

    @Override
    protected int store(int address, int value, int countdown) {
        long time = timeOf(countdown);
        Clock now = clock;
        int slot = now.slotOf(time);
        int number = now.wsyncLine;
        int index = slot - firstSlots[number] + Pattern.ALWAYS_FREE;
        byte[] halts = lines[number].halts;
        if (slot < now.quietEnd && index >= 0 && index < halts.length && time - now.lastWsyncTime != 1) {
            now.wsyncLine = Math.min(number + 1, lineCount);
            now.lastWsyncTime = time;
            int halt = halts[index];
            if (halt > 0 && halt < countdown) {
                return passHalt(countdown, halt - 1);
            }
            return haltUntil(begin(countdown) + halt);
        }
        return haltUntil(now.wsync(begin(countdown)));
    }
}
