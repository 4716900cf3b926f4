package dev.a8jit.internal.jit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A CPU with 64K and, if asked for, a few devices that exercise every part of {@link Bus}. */
final class TestComputer implements Bus {
    // The devices repeat every eight bytes from $D000 to $D6FF.
    static final int CLOCK = 0xD000;
    static final int SLOW_CLOCK = 0xD001;
    static final int ACKNOWLEDGE = 0xD002;
    static final int IRQ_IN = 0xD003;
    static final int HALT = 0xD004;
    static final int BANK = 0xD005;
    static final int NEXT_BANK = 0xD006;

    static final int SLOW_CLOCK_BITS = 9;
    static final int WATCH = Memory.FIRST_WATCH_BIT;

    final Memory memory = new Memory();
    final Cpu cpu;
    final byte[] rom = new byte[0x4000];
    final Bank[] banks = {memory.base(), Bank.ram(0x4000), Bank.ram(0x4000), Bank.rom(rom)};

    /** The time, address and value of everything that devices and watches have seen. */
    final List<Long> log = new ArrayList<>();

    long irqAt = Interrupts.NEVER;
    long nmiAt = Interrupts.NEVER;
    int irqPeriod;
    int nmiPeriod;

    private long limit;
    private int bank;

    TestComputer(Tuning tuning) {
        cpu = new Cpu(memory, this, tuning);
    }

    TestComputer withDevices() {
        memory.map(0xD000, 0x800, null, 0);
        return this;
    }

    TestComputer load(int address, int... bytes) {
        for (int i = 0; i < bytes.length; i++) {
            cpu.poke(address + i, bytes[i]);
        }
        return this;
    }

    /** Loads bytes, and returns the address after them. */
    int append(int address, int... bytes) {
        load(address, bytes);
        return address + bytes.length;
    }

    TestComputer start(int address, int... bytes) {
        cpu.setPc(address);
        cpu.setS(0xFF);
        return load(address, bytes);
    }

    void runUntil(long time) {
        limit = time;
        cpu.run();
    }

    List<Object> state() {
        List<Object> state = new ArrayList<>(List.of(cpu.time(), cpu.pc, cpu.a, cpu.x, cpu.y, cpu.s, cpu.status()));
        state.addAll(List.of(cpu.jammed, cpu.interruptDue(), cpu.haltRemaining(), bank, log.size(), log.hashCode()));
        for (Bank each : banks) {
            state.add(Arrays.hashCode(each.toBytes()));
        }
        return state;
    }

    @Override
    public int read(int address) {
        return switch (register(address)) {
            case CLOCK -> (int) cpu.time() & 0xFF;
            case SLOW_CLOCK -> (int) (cpu.time() >> SLOW_CLOCK_BITS) & 0xFF;
            case NEXT_BANK -> {
                note(address, 0);
                selectBank(bank + 1);
                yield bank;
            }
            default -> 0xFF;
        };
    }

    @Override
    public void write(int address, int value) {
        note(address, value);
        if (memory.bankAt(address) != null) {
            return;
        }
        raiseDueInterrupts();
        switch (register(address)) {
            case ACKNOWLEDGE -> cpu.interrupts().releaseIrq(cpu.time());
            case IRQ_IN -> irqAt = cpu.time() + (value & 0x1F);
            case HALT -> cpu.haltUntil((cpu.time() | 0x3F) + 2);
            case BANK -> selectBank(value);
            default -> {}
        }
        cpu.wakeAt(nextEvent());
        cpu.wakeForInterrupts();
    }

    @Override
    public boolean readHasEffect(int address) {
        return register(address) == NEXT_BANK;
    }

    @Override
    public long stableUntil(int address) {
        return switch (register(address)) {
            case CLOCK, NEXT_BANK -> cpu.time();
            case SLOW_CLOCK -> ((cpu.time() >> SLOW_CLOCK_BITS) + 1) << SLOW_CLOCK_BITS;
            default -> Long.MAX_VALUE;
        };
    }

    @Override
    public void writeWatched(Bank watched, int offset, int value) {
        note(offset, value);
        memory.store(watched, offset, value);
    }

    @Override
    public void wrote(int address, int value) {
        note(address, value);
    }

    @Override
    public void synchronize() {
        raiseDueInterrupts();
        if (cpu.time() >= limit) {
            cpu.stop();
        }
        cpu.wakeBy(nextEvent());
    }

    private long nextEvent() {
        return Math.min(limit - Interrupts.LATENCY, Math.min(irqAt, nmiAt)) + Interrupts.LATENCY;
    }

    private void raiseDueInterrupts() {
        while (irqAt <= cpu.time()) {
            cpu.interrupts().holdIrq(irqAt);
            irqAt = irqPeriod == 0 ? Interrupts.NEVER : irqAt + irqPeriod;
        }
        while (nmiAt <= cpu.time()) {
            cpu.interrupts().raiseNmi(nmiAt);
            nmiAt = nmiPeriod == 0 ? Interrupts.NEVER : nmiAt + nmiPeriod;
        }
    }

    private void selectBank(int number) {
        bank = number & 3;
        memory.map(0x4000, 0x4000, banks[bank], bank == 0 ? 0x4000 : 0);
    }

    private void note(int address, int value) {
        log.add(cpu.time() << 24 | address << 8 | value);
    }

    private static int register(int address) {
        return address >= 0xD700 ? 0 : address & 0xF807;
    }
}
