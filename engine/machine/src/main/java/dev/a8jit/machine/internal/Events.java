package dev.a8jit.machine.internal;

import dev.a8jit.internal.jit.Cpu;
import dev.a8jit.internal.jit.Interrupts;
import dev.a8jit.machine.internal.antic.Antic;
import dev.a8jit.machine.internal.pia.Pia;
import dev.a8jit.machine.internal.pokey.IrqSources;
import dev.a8jit.machine.internal.pokey.Pokey;
import dev.a8jit.machine.internal.state.Derived;
import dev.a8jit.machine.internal.video.Video;
import org.jspecify.annotations.Nullable;

/** Runs what is due in the chips, drives the IRQ line, and tells the CPU when to call again. */
final class Events {
    private static final long NEVER = Interrupts.NEVER;
    private static final long UNKNOWN = -1;

    /** After a write that arms an interrupt, the line falls on the CPU's next cycle at the soonest. */
    private static final int SOONEST_INTERRUPT = 1 + Interrupts.LATENCY;

    /** The machine cycle at which the CPU is to stop. */
    @Derived
    long limit;

    /** What is to be done when the present instruction has ended. */
    @Derived
    @Nullable
    Runnable afterInstruction;

    private final SystemBus bus;
    private final Cpu cpu;
    private final Interrupts lines;
    private final Video video;
    private final Antic antic;
    private final Pokey pokey;
    private final IrqSources sources;
    private final Pia pia;

    /** The CPU time of the next event that is no IRQ, or an earlier one. */
    @Derived
    private long otherEvent;

    /**
     * The cycle at which the IRQ line may next fall, and its CPU time. The cycle is {@link #NEVER} if another
     * event comes first, and {@link #UNKNOWN} if the CPU has only been asked to wake soon.
     */
    @Derived
    private long fallCycle;

    @Derived
    private long fallTime;

    Events(SystemBus bus) {
        this.bus = bus;
        cpu = bus.cpu;
        lines = cpu.interrupts();
        video = bus.video;
        antic = bus.antic;
        pokey = bus.pokey;
        sources = pokey.interrupts();
        pia = bus.pia;
    }

    void synchronize() {
        if (afterInstruction != null) {
            finishInstruction();
        }
        long cycle = antic.moveToEvent(cpu.time());
        pokey.advanceTo(cycle);
        // Mostly an NMI or the expected IRQ has come, and the next thing to happen is ANTIC's.
        if (sources.nextEvent() == NEVER
                && pia.irqSince() == NEVER
                && limit >= antic.nextFrameCycle()
                && video.nextBusReview() == NEVER
                && !video.isLive()) {
            long since = sources.since();
            if (since == NEVER ? !lines.irqHeld() : since == fallCycle && since <= cycle) {
                if (since != NEVER) {
                    lines.holdIrq(fallTime);
                }
                fallCycle = NEVER;
                otherEvent = antic.nextEvent();
                cpu.wakeBy(otherEvent);
                return;
            }
        }
        reviewAll(cycle);
    }

    private void finishInstruction() {
        Runnable task = afterInstruction;
        afterInstruction = null;
        if (task != null) {
            task.run();
        }
    }

    private void reviewAll(long cycle) {
        updateIrq(cycle);
        bus.reviewBusTap();
        if (cycle >= limit) {
            cpu.stop();
        }
        findOtherEvent();
        cpu.wakeBy(isIrqSettled() ? otherEvent : nextEventWithIrq());
    }

    void writePokey(Pokey chip, int address, int value, long cycle) {
        if ((address & 15) != Pokey.IRQEN || chip != pokey || !sources.staysCalmWith(value)) {
            writeRegister(chip, address, value, cycle);
        } else if (enableCalmly(value, cycle)) {
            // This is mostly the first write of INC IRQEN, and the second will name the true time.
            fallCycle = UNKNOWN;
            cpu.wakeBy(cpu.time() + SOONEST_INTERRUPT);
        }
    }

    /** The same for IRQEN of the first POKEY, at a CPU time. A sample player comes here twice for each interrupt. */
    void writeIrqen(int value, long time) {
        if (lines.irqHeld() && pia.irqSince() == NEVER && sources.acknowledge(value)) {
            lines.releaseIrq(time);
            return;
        }
        long cause = sources.soleCauseWith(value);
        if (cause >= antic.nextFrameCycle() || pia.irqSince() != NEVER) {
            writeIrqenAt(value, antic.moveTo(time));
            return;
        }
        long fall = cause + IrqSources.OUTPUT_DELAY;
        long fallsAt = fall == fallCycle ? fallTime : antic.timeAt(fall);
        if (time + IrqSources.OUTPUT_DELAY >= fallsAt || (sources.since() != NEVER && !lines.irqHeld())) {
            writeIrqenAt(value, antic.moveTo(time));
            return;
        }
        lines.releaseIrq(time);
        long wake = otherEvent;
        fallCycle = NEVER;
        if (fallsAt + Interrupts.LATENCY < wake) {
            fallCycle = fall;
            fallTime = fallsAt;
            wake = fallsAt + Interrupts.LATENCY;
        }
        if (sources.enableBefore(value, cause)) {
            cpu.wakeAt(wake);
        }
    }

    private void writeIrqenAt(int value, long cycle) {
        if (!sources.staysCalmWith(value)) {
            writeRegister(pokey, Pokey.IRQEN, value, cycle);
        } else if (enableCalmly(value, cycle) || fallCycle == UNKNOWN) {
            cpu.wakeAt(nextEventWithIrq());
        }
    }

    void writeRegister(Pokey chip, int address, int value, long cycle) {
        long event = sources.nextEvent();
        if (event <= cycle || sources.since() <= cycle) {
            // An IRQ that came up within this instruction counts, even if this write takes it back.
            pokey.advanceTo(cycle);
            updateIrq(cycle);
        }
        long irq = sources.since();
        chip.write(address, value, cycle);
        if (sources.nextEvent() < event || sources.since() != irq) {
            updateIrq(cycle);
            cpu.wakeAt(nextEventWithIrq());
        }
    }

    /** Does as {@link #writeRegister} without waking the CPU, and returns whether POKEY's next event has moved. */
    private boolean enableCalmly(int value, long cycle) {
        long event = sources.nextEvent();
        pokey.advanceTo(cycle);
        if (!lines.irqHeld() && sources.since() <= cycle) {
            flipIrq();
            event = NEVER;
        }
        sources.enableCalmly(value, cycle);
        if (lines.irqHeld() && !isIrqDue(cycle)) {
            lines.releaseIrq(cpu.time());
        }
        return sources.nextEvent() != event;
    }

    void updateIrq(long cycle) {
        if (isIrqDue(cycle) != lines.irqHeld()) {
            flipIrq();
        }
    }

    /** Call whenever an event may have come closer, or the DMA before one has changed. */
    void wakeForEvents() {
        findOtherEvent();
        cpu.wakeAt(isIrqSettled() ? otherEvent : nextEventWithIrq());
    }

    private long irqSince() {
        return Math.min(sources.since(), pia.irqSince());
    }

    private boolean isIrqDue(long cycle) {
        return irqSince() <= cycle;
    }

    /** Whether the IRQ line will stay as it is. */
    private boolean isIrqSettled() {
        return isPokeySettled() && (lines.irqHeld() || isIrqIdle());
    }

    private boolean isPokeySettled() {
        return sources.nextEvent() == NEVER;
    }

    private boolean isIrqIdle() {
        return irqSince() == NEVER;
    }

    private void flipIrq() {
        if (lines.irqHeld()) {
            lines.releaseIrq(cpu.time());
        } else {
            long since = irqSince();
            lines.holdIrq(since == fallCycle ? fallTime : antic.timeAt(since));
        }
    }

    private void findOtherEvent() {
        fallCycle = NEVER;
        otherEvent = antic.nextEvent();
        if (pause() < antic.nextFrameCycle()) {
            allowForPause();
        }
    }

    private long pause() {
        return Math.min(limit, video.nextBusReview());
    }

    private void allowForPause() {
        otherEvent = Math.min(otherEvent, antic.timeAt(pause()));
    }

    private long nextEventWithIrq() {
        long event = sources.nextEvent();
        fallCycle = NEVER;
        if (lines.irqHeld()) {
            // A line that falls is given its true time afterwards; one that rises is not.
            return event < antic.nextFrameCycle() ? Math.min(otherEvent, antic.timeAt(event)) : otherEvent;
        }
        long cause = Math.min(event, irqSince() - IrqSources.OUTPUT_DELAY);
        if (cause < antic.nextFrameCycle()) {
            fallTime = antic.timeAt(cause + IrqSources.OUTPUT_DELAY);
            if (fallTime + Interrupts.LATENCY < otherEvent) {
                fallCycle = cause + IrqSources.OUTPUT_DELAY;
                return fallTime + Interrupts.LATENCY;
            }
        }
        return otherEvent;
    }
}
