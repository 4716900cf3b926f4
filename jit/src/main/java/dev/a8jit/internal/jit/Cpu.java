package dev.a8jit.internal.jit;

import dev.a8jit.internal.jit.isa.Flag;
import dev.a8jit.internal.jit.isa.Vectors;
import dev.a8jit.internal.jit.translate.Cell;
import dev.a8jit.internal.jit.translate.Exit;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An NMOS 6502. One thread owns it.
 *
 * <p>Its clock, {@link #time()}, counts the cycles on which the CPU has the bus. It runs against one countdown, to the
 * next moment at which the {@link Bus} has something to do, and calls {@link Bus#synchronize()} there. How often that
 * happens never changes a result.
 */
public final class Cpu {
    private static final int LONGEST_RUN = 1 << 28;
    private static final int PAGE_SIZE = 0x100;

    // Both engines work on these fields directly. See Flag for how the flags are kept.
    int a;
    int x;
    int y;
    int s;
    int pc;
    int nz = 1;
    int carry;
    int overflow;
    int modes = Flag.INTERRUPT_DISABLE;
    int countdown;
    long deadline;
    /** By page, and by address in it. */
    final Port[][] ports = new Port[PAGE_SIZE][];

    /** Counts the starts of a block at each address. When the masked bits come round, they go to {@link Heat}. */
    final byte[] starts;

    final int startsMask;
    final char[] view;
    Port busiestPort;

    final Memory memory;
    final Bus bus;
    final Interrupts interrupts = new Interrupts();
    final Traps traps;
    final Declines declines;

    @Nullable
    BusObserver observer;

    @Nullable
    Fence fence;

    boolean jammed;

    /** Whether {@link #afterWrite} has a halt to deal with. */
    boolean haltBegun;

    long expectedEnd = LONGEST_RUN;
    long interpretedCycles;
    long skippedCycles;
    long haltedCycles;

    private final @Nullable Dispatcher dispatcher;
    private final Port[] busPorts = new Port[PAGE_SIZE];

    /** When the bus wants to be called. The deadline is earlier only while an interrupt is about to be taken. */
    private long nextEvent;

    private long haltedUntil;
    private boolean stopRequested;

    /** Whether a block starts at PC, as an {@link Exit}. */
    private int entryKind;

    private boolean reportsBreaks = true;

    /** A CPU that translates hot code as {@code tuning} says, or only interprets if that is null. */
    public Cpu(Memory memory, Bus bus, @Nullable Tuning tuning) {
        this.memory = memory;
        this.bus = bus;
        view = memory.view;
        traps = new Traps(memory);
        busiestPort = new Port(this);
        Arrays.fill(busPorts, busiestPort);
        Arrays.fill(ports, busPorts);
        declines = new Declines(tuning == null ? Tuning.DEFAULT : tuning);
        starts = new byte[tuning == null ? 0 : Memory.SIZE];
        startsMask = tuning == null ? 0 : tuning.watchHeat() - 1;
        dispatcher = tuning == null ? null : new Dispatcher(this, tuning);
        memory.listen(new MemoryListener());
    }

    /** Runs until {@link #stop()} is called or the CPU jams. */
    public void run() {
        stopRequested = false;
        endRun();
        entryKind = Exit.BLOCK;
        while (runSlice()) {
            // The work is in a method of its own, which HotSpot compiles sooner than this loop.
        }
    }

    /**
     * Handles what is due, takes any interrupt, and runs to the next deadline. Returns false if the CPU has stopped.
     */
    private boolean runSlice() {
        if (time() >= nextEvent) {
            nextEvent = time() + LONGEST_RUN;
            bus.synchronize();
        }
        if (stopRequested || jammed) {
            return false;
        }
        boolean interrupted = interruptDue();
        if (haltedUntil > time()) {
            finishHalt(time());
            interrupts.skipPollAt(time());
        }
        if (interrupted) {
            if (dispatcher != null && runHandler(dispatcher)) {
                return true;
            }
            Interpreter.interrupt(this);
            entryKind = Exit.BLOCK;
            if (time() >= nextEvent || stopRequested) {
                return true;
            }
        }

        long now = time();
        deadline = Math.max(now + 1, Math.min(nextEvent, interrupts.earliest(modes)));
        countdown = (int) (deadline - now);
        if (dispatcher != null && observer == null) {
            dispatcher.run(pc | entryKind);
        } else {
            FastInterpreter.run(this);
        }
        entryKind = Exit.RESUME;
        return true;
    }

    /** Has the handler's region take the interrupt, and runs on to the next deadline. Says whether there is one. */
    private boolean runHandler(Dispatcher engine) {
        long start = time();
        Entry handler = engine.regions.handlerAt(vector(interrupts.isNmi(start)));
        if (handler == null || (modes & Flag.DECIMAL) != 0 || !hasPlainInterrupt()) {
            return false;
        }
        interrupts.takeNmi(start);
        long entered = start + Vectors.CYCLES;
        interrupts.skipPollAt(entered);
        deadline = Math.max(entered + 1, Math.min(nextEvent, interrupts.earliest(Flag.INTERRUPT_DISABLE)));
        countdown = (int) (deadline - start);
        engine.runAfter(handler.region.run(this, Region.INTERRUPT));
        entryKind = Exit.RESUME;
        return true;
    }

    /** Whether nothing could tell apart the cycles of an interrupt that is taken now. */
    boolean hasPlainInterrupt() {
        int top = 0x100 | s;
        return s >= 2
                && (!memory.lowPagesGuarded || (view[top] | view[top - 1] | view[top - 2]) <= Cell.VALUE)
                && view[pc] < Cell.DEVICE
                && observer == null
                && time() + Vectors.CYCLES < nextEvent;
    }

    int vector(boolean nmi) {
        int address = nmi ? Vectors.NMI : Vectors.IRQ;
        return (char) ((view[address] & Cell.VALUE) | view[address + 1] << 8);
    }

    /** Lets the bus raise what is due in the middle of an instruction. The run still ends after it. */
    void catchUpEvents() {
        if (time() + Interrupts.LATENCY > nextEvent) {
            bus.synchronize();
        }
    }

    /** Says roughly how many more cycles the CPU will run, so that code is compiled only if that will repay it. */
    public void expectCycles(long cycles) {
        expectedEnd = time() + cycles;
    }

    /** Makes {@link #run()} return at the end of this instruction. */
    public void stop() {
        stopRequested = true;
        endRun();
    }

    /** Does what the RESET line does, without taking time. */
    public void reset() {
        jammed = false;
        haltedUntil = 0;
        interrupts.dropNmi();
        s = (s - 3) & 0xFF;
        modes |= Flag.INTERRUPT_DISABLE;
        pc = memory.peek(Vectors.RESET) | (memory.peek(Vectors.RESET + 1) << 8);
    }

    public long time() {
        return deadline - countdown;
    }

    /** The cycles so far in which the CPU was not halted. */
    long busyTime() {
        return deadline - countdown - haltedCycles;
    }

    /** Asks for {@link Bus#synchronize()} at the first instruction boundary at or after {@code time}, if not before. */
    public void wakeBy(long time) {
        nextEvent = Math.min(nextEvent, time);
        shortenRun(time);
    }

    /** Like {@link #wakeBy}, but takes back what was asked for before, unless this instruction ends the run anyway. */
    public void wakeAt(long time) {
        if (countdown > 1) {
            long now = time();
            nextEvent = Math.min(time, now + LONGEST_RUN);
            deadline = Math.max(now, Math.min(nextEvent, interrupts.earliest(modes)));
            countdown = (int) (deadline - now);
        } else {
            wakeBy(time);
            wakeForInterrupts();
        }
    }

    /** Call after changing a line of {@link #interrupts()} outside {@link Bus#synchronize()}. */
    public void wakeForInterrupts() {
        shortenRun(interrupts.earliest(modes));
    }

    /** RDY: what follows the current instruction starts no earlier than {@code time}. */
    public void haltUntil(long time) {
        haltedUntil = time;
        haltBegun = true;
    }

    /** The cycles of a halt that still lie ahead. */
    public long haltRemaining() {
        return Math.max(0, haltedUntil - time());
    }

    /** Lets cycles pass without running anything; for traps that stand in for guest code. */
    public void idle(int cycles) {
        endRun();
        deadline += cycles;
        haltedCycles += cycles;
    }

    public Interrupts interrupts() {
        return interrupts;
    }

    /** Whether an interrupt comes before the next instruction. */
    public boolean interruptDue() {
        return interrupts.due(time(), modes);
    }

    public void addTrap(int address, Trap trap) {
        traps.add(address, trap);
        if (dispatcher != null) {
            dispatcher.regions.remove(entry -> entry.hasInstructionAt(address));
        }
        endRun();
    }

    public void removeTrap(int address, Trap trap) {
        traps.remove(address, trap);
    }

    /** Marks the ROM that is now mapped at some addresses. Call it before any code has run. */
    public void fence(BitSet addresses, Fence listener) {
        fence = listener;
        for (int start = addresses.nextSetBit(0); start >= 0; ) {
            int end = Math.min(addresses.nextClearBit(start), (start | (Memory.WINDOW_SIZE - 1)) + 1);
            memory.markRom(start, end, Cell.FENCED);
            start = addresses.nextSetBit(end);
        }
    }

    boolean isReportedBreak(int address) {
        return reportsBreaks && (memory.cell(address) & Cell.VALUE) == 0;
    }

    boolean isFenced(int address) {
        return (memory.cell(address) & Cell.FENCED) == Cell.FENCED;
    }

    /** Gives a device's registers short paths, which repeat over its page. Writes through them are not reported. */
    public void connect(int page, Port... registers) {
        Port[] mirrored = Arrays.copyOf(registers, PAGE_SIZE);
        for (int filled = registers.length; filled < PAGE_SIZE; filled *= 2) {
            System.arraycopy(mirrored, 0, mirrored, filled, filled);
        }
        ports[page] = mirrored;
    }

    /**
     * Names the port that unrolled code writes most. Writes to it must leave memory alone. Every machine of a process
     * should name one of the same class.
     */
    public void favour(Port port) {
        busiestPort = port;
    }

    public void disconnect(int address) {
        ports[address >> 8][address & 0xFF] = busPorts[0];
        if (dispatcher != null) {
            dispatcher.regions.remove(Entry::isShortcut);
            endRun();
        }
    }

    boolean isBusiest(int address) {
        return portAt(address) == busiestPort && busiestPort != busPorts[0];
    }

    Port portAt(int address) {
        return ports[address >> 8][address & 0xFF];
    }

    /** Lets a BRK be compiled or skipped from now on, so that the bus no longer hears of each. */
    public void ignoreBreaks() {
        reportsBreaks = false;
    }

    /** Shows every bus cycle from the next instruction on to an observer, or to none. */
    public void observe(@Nullable BusObserver newObserver) {
        observer = newObserver;
        endRun();
    }

    /** Gives a listener each region from now on, as its 6502 code beside its bytecode. */
    public void listRegions(Consumer<String> listener) {
        if (dispatcher != null) {
            dispatcher.promoter.listener = listener;
        }
    }

    /** Writes as the CPU would, without taking time. */
    public void poke(int address, int value) {
        Access.store(this, address, value & 0xFF);
    }

    public void push(int value) {
        poke(0x100 | s, value);
        s = (s - 1) & 0xFF;
    }

    public int pull() {
        s = (s + 1) & 0xFF;
        return view[0x100 | s] & 0xFF;
    }

    public int a() {
        return a;
    }

    public int x() {
        return x;
    }

    public int y() {
        return y;
    }

    public int s() {
        return s;
    }

    public int pc() {
        return pc;
    }

    /** P, with bit 5 set and B clear. */
    public int status() {
        return Alu.status(nz, carry, overflow, modes);
    }

    public void setA(int value) {
        a = value & 0xFF;
    }

    public void setX(int value) {
        x = value & 0xFF;
    }

    public void setY(int value) {
        y = value & 0xFF;
    }

    public void setS(int value) {
        s = value & 0xFF;
    }

    public void setPc(int address) {
        pc = address & 0xFFFF;
    }

    public void setStatus(int status) {
        nz = Alu.nzOf(status);
        carry = status & Flag.CARRY;
        overflow = status << 1;
        modes = status & Flag.MODES;
    }

    /** Whether a JAM opcode has locked the CPU; {@link #pc()} is then its address. */
    public boolean jammed() {
        return jammed;
    }

    public long compiledCycles() {
        return time() - interpretedCycles - skippedCycles - haltedCycles;
    }

    public long interpretedCycles() {
        return interpretedCycles;
    }

    /** The cycles of wait loops that were passed over. */
    public long skippedCycles() {
        return skippedCycles;
    }

    /** Counts whole turns of a wait loop as run, as many as end within some cycles and before the countdown does. */
    int skipTurns(int turnCycles, long cycles) {
        int room = (int) Math.max(0, Math.min(countdown - 1, cycles));
        int skipped = room - room % turnCycles;
        countdown -= skipped;
        skippedCycles += skipped;
        return skipped;
    }

    /** Sends both engines back to {@link #run()} at the end of this instruction. */
    void endRun() {
        wakeBy(time());
    }

    /**
     * Follows the last write of an instruction, whose cycle is still the current one. A halt that ends before the next
     * event passes on the spot, since nothing can happen in it; that keeps WSYNC from ending a region.
     */
    void afterWrite() {
        haltBegun = false;
        long end = time() + 1;
        if (haltedUntil > end) {
            if (haltedUntil < deadline) {
                finishHalt(end);
            } else {
                endRun();
            }
        }
    }

    private void shortenRun(long time) {
        if (time < deadline) {
            moveDeadline(time);
        }
    }

    private void finishHalt(long start) {
        int cycles = (int) (haltedUntil - start);
        countdown -= cycles;
        haltedCycles += cycles;
    }

    private void moveDeadline(long time) {
        long now = time();
        deadline = Math.max(time, now);
        countdown = (int) (deadline - now);
    }

    private final class MemoryListener implements Memory.Listener {
        @Override
        public long time() {
            return Cpu.this.time();
        }

        @Override
        public void remapped() {
            if (dispatcher != null) {
                dispatcher.regions.mapping++;
                shortenRun(time());
            }
        }

        @Override
        public void codeChanging(Bank bank, int offset) {
            if (dispatcher != null && dispatcher.promoter.codeChanging(bank, offset)) {
                shortenRun(time());
            }
        }

        @Override
        public void layoutChanged() {
            if (dispatcher != null) {
                dispatcher.regions.remove(entry -> !entry.isShortcut());
                shortenRun(time());
            }
        }
    }
}
