package dev.a8jit.machine.internal;

import dev.a8jit.internal.jit.BusObserver;
import dev.a8jit.internal.jit.Cpu;
import dev.a8jit.internal.jit.CpuState;
import dev.a8jit.internal.jit.Tuning;
import dev.a8jit.machine.Engine;
import dev.a8jit.machine.Expansion;
import dev.a8jit.machine.Model;
import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.antic.Antic;
import dev.a8jit.machine.internal.gtia.Gtia;
import dev.a8jit.machine.internal.memory.Cartridge;
import dev.a8jit.machine.internal.memory.Mmu;
import dev.a8jit.machine.internal.pia.Pia;
import dev.a8jit.machine.internal.pokey.Pokey;
import dev.a8jit.machine.internal.pokey.SoundTrack;
import dev.a8jit.machine.internal.sio.SioBus;
import dev.a8jit.machine.internal.state.State;
import dev.a8jit.machine.internal.video.Video;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The computer, powered on, without media or host services. One thread owns it. The host may act on it between runs, in
 * a trap or in a write watch.
 */
public final class Board {
    private final Model model;
    private final SystemBus bus;
    private final Antic antic;

    public Board(
            Model model,
            VideoStandard video,
            Engine engine,
            byte[] os,
            byte @Nullable [] basic,
            @Nullable Cartridge cartridge) {
        this(
                model,
                video,
                new Mmu(model, Expansion.NONE, os, basic, cartridge),
                engine == Engine.JIT ? Tuning.DEFAULT : null);
    }

    /** Without a {@code tuning}, the CPU only interprets. */
    public Board(Model model, VideoStandard video, Mmu mmu, @Nullable Tuning tuning) {
        this.model = model;
        bus = new SystemBus(model, video, mmu, tuning);
        antic = bus.video.antic();
        bus.cpu.reset();
    }

    public Cpu cpu() {
        return bus.cpu;
    }

    public Pokey pokey() {
        return bus.pokey;
    }

    /** Fits a second POKEY, which answers where address bit 4 is set. Only its sound is wired. Call before a run. */
    public void addSecondPokey() {
        bus.secondPokey = new Pokey(new SioBus(bus.sio.video()));
    }

    public @Nullable Pokey secondPokey() {
        return bus.secondPokey;
    }

    public @Nullable Cartridge cartridge() {
        return bus.mmu.cartridge();
    }

    public Pia pia() {
        return bus.pia;
    }

    public SioBus sio() {
        return bus.sio;
    }

    public Gtia gtia() {
        return bus.video.gtia();
    }

    /** Machine cycles since power-on. */
    public long cycle() {
        return bus.now();
    }

    /** Whole frames since power-on. */
    public long frame() {
        bus.now();
        return antic.frame();
    }

    /**
     * Runs to the first instruction boundary at or after a machine cycle, or until {@link #stop} or a jam. How a run is
     * cut into calls never changes the state.
     */
    public void runUntil(long cycle) {
        bus.events.limit = cycle;
        bus.cpu.run();
    }

    public void stop() {
        bus.cpu.stop();
    }

    /** What the CPU would read, without the effects of reading. */
    public int peek(int address) {
        int value = bus.mmu.memory().peek(address);
        return value >= 0 ? value : bus.peek(address, bus.now());
    }

    /** A write as the CPU makes it: registers act on it, and ROM ignores it. */
    public void poke(int address, int value) {
        bus.now();
        bus.cpu.poke(address, value);
    }

    public void watchWrites(int address, IntConsumer listener) {
        bus.cpu.disconnect(address);
        bus.writeWatches.add(address, listener);
        bus.mmu.memory().reportWrites(address);
    }

    /** For a write watch, in which the registers may be stale: runs a task when the instruction has ended. */
    public void afterInstruction(Runnable task) {
        bus.events.afterInstruction = task;
    }

    /** Tells a listener the address of each BRK, and of each instruction that is fetched from a device. */
    public void watchOddFetches(IntConsumer listener) {
        bus.oddFetches = listener;
    }

    /** Shows every bus cycle from the next instruction on to one more observer. That is slow, and changes no state. */
    public void observe(BusObserver observer) {
        bus.hostObserver = SystemBus.both(bus.hostObserver, observer);
        bus.connectBusTap();
    }

    /** The first CPU time at or after a machine cycle of this frame. For a cycle ahead, it may yet change. */
    public long timeAt(long cycle) {
        return antic.timeAt(cycle);
    }

    /** Whether no memory answers at an address. */
    public boolean isDevice(int address) {
        return bus.mmu.memory().peek(address) < 0;
    }

    public boolean showsBasic() {
        return bus.mmu.showsBasic();
    }

    /** Only for use before power-on. */
    public void whileBasicShows(Runnable action) {
        bus.mmu.whileBasicShows(action);
    }

    /** A copy of the 64K that the CPU sees, with zeros for devices. */
    public byte[] memory() {
        return bus.mmu.memory().toBytes();
    }

    public boolean osRomEnabled() {
        return bus.mmu.osRomEnabled();
    }

    /** Where ANTIC began the latest picture. */
    public int displayListAddress() {
        bus.now();
        return antic.displayListStart();
    }

    public int peekAsAntic(int address) {
        return bus.mmu.readAsAntic(address);
    }

    public int dmactl() {
        return antic.register(Antic.DMACTL);
    }

    public int chbase() {
        return antic.register(Antic.CHBASE);
    }

    public int nmien() {
        return antic.nmien();
    }

    /** Frames from this one on are drawn exactly, as they run. That is slow, and changes no state. */
    public void drawFramesFrom(long frame) {
        if (frame <= frame() + 1) {
            followObjects(true);
        }
        bus.video.drawFramesFrom(frame);
    }

    /** The last whole frame as 336 x 240 GTIA colours; redrawn from its register writes if it was not drawn. */
    public byte[] picture() {
        bus.now();
        return bus.video.picture();
    }

    /** Sends POKEY's sound and the console speaker's to a track from now on, or to none. */
    public void playOn(@Nullable SoundTrack track) {
        bus.pokey.playOn(track, bus.now());
        bus.speaker = track;
    }

    /** The RESET key. It is an NMI on the 800, and resets the CPU, ANTIC and the PIA on the XL and XE. */
    public void pressReset() {
        long cycle = bus.now();
        if (model == Model.ATARI_800) {
            antic.pressResetKey();
            return;
        }
        bus.write(0xD400 | Antic.NMIEN, 0);
        bus.write(0xD400 | Antic.DMACTL, 0);
        bus.pia.reset(cycle);
        bus.mapPortB();
        bus.cpu.reset();
    }

    /** Brings every chip's state up to the present. The API calls this before it changes or captures the machine. */
    public void settle() {
        settleBus();
        if (bus.video.isDeferring()) {
            bus.video.settle();
        }
    }

    /** Leaves nothing that depends on a guess at the data on the bus. */
    public void settleBus() {
        bus.now();
        if (bus.video.guess().isOpen()) {
            bus.video.settleBus();
            bus.reviewBusTap();
        }
    }

    public Video video() {
        return bus.video;
    }

    /** Ends {@link #runUntil} early when a write makes the players or missiles live. */
    public void stopWhenObjectsLight(boolean wanted) {
        bus.stopsWhenLive = wanted && !bus.video.isLive() && !bus.video.isDeferring();
    }

    /** Has the beam stand still or move, while the objects are deferred. */
    public void followObjects(boolean wanted) {
        bus.now();
        if (wanted ? bus.video.lookAgain() : bus.video.lookAway()) {
            bus.reviewBusTap();
        }
    }

    /** See {@link Video#takeObjectsFrom}. */
    public void takeObjectsFrom(Board twin) {
        bus.video.takeObjectsFrom(twin.bus.video);
        bus.connectBusTap();
    }

    /** Call between runs. Loading needs a board that has not run, with the same devices on its serial bus. */
    public void transfer(State state) {
        if (state.takesObjects()) {
            settleBus();
        }
        bus.now();
        transferCpu(state);
        bus.mmu.transfer(state);
        bus.video.transfer(state, bus.cpu.time());
        long cycle = bus.now();
        bus.pokey.transfer(state, cycle);
        if (bus.secondPokey != null) {
            bus.secondPokey.transfer(state, cycle);
        }
        bus.pia.transfer(state, cycle);
        bus.sio.transfer(state, cycle);
        if (state.isLoading()) {
            bus.loaded(cycle);
        }
    }

    private void transferCpu(State state) {
        Cpu cpu = bus.cpu;
        int pc = state.joined(cpu.pc(), 32);
        int a = state.joined(cpu.a(), 24);
        int x = state.joined(cpu.x(), 16);
        int y = state.joined(cpu.y(), 8);
        int s = state.value(cpu.s());
        int status = state.value(cpu.status());
        if (state.isWhole()) {
            CpuState.transfer(cpu, state::value);
        } else {
            state.value(cpu.jammed());
            state.value(cpu.interruptDue());
            state.value(cpu.interrupts().nmiWaiting());
        }
        long halt = state.value(cpu.haltRemaining());
        if (state.isLoading()) {
            cpu.setPc(pc);
            cpu.setA(a);
            cpu.setX(x);
            cpu.setY(y);
            cpu.setS(s);
            cpu.setStatus(status);
            cpu.haltUntil(cpu.time() + halt);
        }
    }
}
