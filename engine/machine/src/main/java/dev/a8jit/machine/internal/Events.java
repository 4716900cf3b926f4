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
    private final Video video;
    private final Antic antic;
    private final Pokey pokey;
    private final Pia pia;

    /** The CPU time of the next event that is no IRQ, or an earlier one. */
    @Derived
    private long otherEvent;

    Events(SystemBus bus) {
        this.bus = bus;
        cpu = bus.cpu;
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
        if (pokey.nextEvent() <= cycle) {
            pokey.advanceTo(cycle);
        }
        updateIrq(cycle);
        bus.reviewBusTap();
        if (cycle >= limit) {
            cpu.stop();
        }
        wakeForEvents();
    }

    void writePokey(Pokey chip, int address, int value, long cycle) {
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

    private long irqSince() {
        return Math.min(pokey.irqSince(), pia.irqSince());
    }

    void updateIrq(long cycle) {
        if (irqSince() > cycle) {
            cpu.interrupts().releaseIrq(cpu.time());
        } else if (!cpu.interrupts().irqHeld()) {
            cpu.interrupts().holdIrq(antic.timeAt(irqSince()));
        }
    }

    /** Call whenever an event may have come closer, or the DMA before one has changed. */
    void wakeForEvents() {
        long time = antic.nextEvent();
        long pause = Math.min(limit, video.nextBusReview());
        otherEvent = pause < antic.nextFrameCycle() ? Math.min(time, antic.timeAt(pause)) : time;
        wakeForIrq();
    }

    /** The same when only POKEY has changed. A sample player comes here twice for each of its interrupts. */
    private void wakeForIrq() {
        long time = otherEvent;
        boolean held = cpu.interrupts().irqHeld();
        long irq = held ? pokey.nextEvent() : Math.min(pokey.nextEvent(), irqSince());
        if (irq < antic.nextFrameCycle()) {
            // A line that falls is given its true time afterwards; one that rises is not.
            time = Math.min(time, antic.timeAt(irq) + (held ? 0 : Interrupts.LATENCY));
        }
        cpu.wakeAt(time);
    }
}
