package dev.a8jit.machine.internal;

import dev.a8jit.internal.jit.Cpu;
import dev.a8jit.internal.jit.Interrupts;
import dev.a8jit.machine.internal.antic.Antic;
import dev.a8jit.machine.internal.pia.Pia;
import dev.a8jit.machine.internal.pokey.Pokey;
import dev.a8jit.machine.internal.state.Derived;
import dev.a8jit.machine.internal.video.Video;
import org.jspecify.annotations.Nullable;

/** Runs what is due in the chips, drives the IRQ line, and tells the CPU when to call again. */
final class Events {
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
    private final Pia pia;

    /** The CPU time of the next event that is no IRQ, or an earlier one. */
    @Derived
    private long otherEvent;

    /** The cycle at which the IRQ line was last expected to fall, if its CPU time is known. */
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
        pia = bus.pia;
    }

    void synchronize() {
        Runnable task = afterInstruction;
        if (task != null) {
            afterInstruction = null;
            task.run();
        }
        long cycle = antic.moveTo(cpu.time());
        pokey.advanceTo(cycle);
        updateIrq(cycle);
        bus.reviewBusTap();
        if (cycle >= limit) {
            cpu.stop();
        }
        findOtherEvent();
        cpu.wakeBy(nextEvent());
    }

    void writePokey(Pokey chip, int address, int value, long cycle) {
        if (isCalmIrqen(chip, address, value)) {
            enableIrqs(value, cycle);
        } else {
            writeRegister(chip, address, value, cycle);
        }
    }

    private boolean isCalmIrqen(Pokey chip, int address, int value) {
        return (address & 15) == Pokey.IRQEN && chip == pokey && chip.staysCalmWith(value);
    }

    private void writeRegister(Pokey chip, int address, int value, long cycle) {
        long event = pokey.nextEvent();
        if (event <= cycle || pokey.irqSince() <= cycle) {
            // An IRQ that came up within this instruction counts, even if this write takes it back.
            pokey.advanceTo(cycle);
            updateIrq(cycle);
        }
        long irq = pokey.irqSince();
        chip.write(address, value, cycle);
        if (pokey.nextEvent() < event || pokey.irqSince() != irq) {
            updateIrq(cycle);
            wakeForIrq();
        }
    }

    /** The same for a write to IRQEN that leaves POKEY calm. A sample player comes here twice for each interrupt. */
    private void enableIrqs(int value, long cycle) {
        Pokey chip = pokey;
        long event = chip.nextEvent();
        chip.advanceTo(cycle);
        if (!lines.irqHeld() && chip.irqSince() <= cycle) {
            updateIrq(cycle);
            event = Interrupts.NEVER;
        }
        chip.enableCalmly(value, cycle);
        if (lines.irqHeld() && !isIrqDue(cycle)) {
            lines.releaseIrq(cpu.time());
        }
        // INC IRQEN may arm a fast timer with its first write, and take that back with its second.
        if (chip.nextEvent() != event) {
            wakeForIrq();
        }
    }

    private long irqSince() {
        return Math.min(pokey.irqSince(), pia.irqSince());
    }

    void updateIrq(long cycle) {
        if (isIrqDue(cycle) != lines.irqHeld()) {
            flipIrq();
        }
    }

    private boolean isIrqDue(long cycle) {
        return irqSince() <= cycle;
    }

    private void flipIrq() {
        if (lines.irqHeld()) {
            lines.releaseIrq(cpu.time());
        } else {
            long since = irqSince();
            lines.holdIrq(since == fallCycle ? fallTime : antic.timeAt(since));
        }
    }

    /** Call whenever an event may have come closer, or the DMA before one has changed. */
    void wakeForEvents() {
        findOtherEvent();
        wakeForIrq();
    }

    /** The same when only POKEY has changed. */
    private void wakeForIrq() {
        cpu.wakeAt(nextEvent());
    }

    private void findOtherEvent() {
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

    private long nextEvent() {
        return isIrqSettled() ? otherEvent : nextEventWithIrq();
    }

    /** Whether the IRQ line will stay as it is. */
    private boolean isIrqSettled() {
        return pokey.nextEvent() == Interrupts.NEVER && (lines.irqHeld() || isIrqIdle());
    }

    private boolean isIrqIdle() {
        return irqSince() == Interrupts.NEVER;
    }

    private long nextEventWithIrq() {
        long time = otherEvent;
        long event = pokey.nextEvent();
        fallCycle = -1;
        if (lines.irqHeld()) {
            // A line that falls is given its true time afterwards; one that rises is not.
            if (event < antic.nextFrameCycle()) {
                time = Math.min(time, antic.timeAt(event));
            }
        } else {
            long fall = Math.min(event, irqSince() - Pokey.IRQ_DELAY);
            if (fall < antic.nextFrameCycle()) {
                fall += Pokey.IRQ_DELAY;
                fallTime = antic.timeAt(fall);
                if (fallTime + Interrupts.LATENCY < time) {
                    fallCycle = fall;
                    time = fallTime + Interrupts.LATENCY;
                }
            }
        }
        return time;
    }
}
