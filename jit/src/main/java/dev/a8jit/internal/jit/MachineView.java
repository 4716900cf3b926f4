package dev.a8jit.internal.jit;

import dev.a8jit.internal.jit.isa.Flag;
import dev.a8jit.internal.jit.isa.Mode;
import dev.a8jit.internal.jit.isa.Opcode;
import dev.a8jit.internal.jit.isa.Operation;
import dev.a8jit.internal.jit.translate.Cell;
import dev.a8jit.internal.jit.translate.CodeView;
import dev.a8jit.internal.jit.translate.Host;
import dev.a8jit.internal.jit.translate.Target;

/** One CPU's memory and history, as the planner may know them. */
final class MachineView implements CodeView {

    final SelfModification selfModification;
    final Heat heat;

    private final Cpu cpu;
    private final Regions regions;
    private final Tuning tuning;

    MachineView(Cpu cpu, Regions regions, Tuning tuning) {
        this.cpu = cpu;
        this.regions = regions;
        this.tuning = tuning;
        selfModification = new SelfModification(cpu.memory);
        heat = new Heat(cpu);
    }

    @Override
    public int byteAt(int address) {
        return cpu.memory.peek(address);
    }

    @Override
    public boolean isRom(int address) {
        return (cpu.view[address] & Cell.ROM) != 0;
    }

    @Override
    public boolean isVolatile(int address) {
        return selfModification.isVolatile(address);
    }

    @Override
    public boolean isBarrier(int address) {
        Entry entry = regions.at(address);
        return cpu.traps.isAt(address)
                || (entry != null && entry.isShortcut())
                || crossesFence(address)
                || cpu.isReportedBreak(address);
    }

    /** Whether a JMP or a JSR here leads into fenced ROM from elsewhere. */
    private boolean crossesFence(int address) {
        Opcode opcode = Opcode.of(byteAt(address) & 0xFF);
        if (opcode.operation().kind() != Operation.Kind.JUMP || opcode.mode() != Mode.ABSOLUTE) {
            return false;
        }
        int target = (byteAt((address + 1) & 0xFFFF) | byteAt((address + 2) & 0xFFFF) << 8) & 0xFFFF;
        return cpu.isFenced(target) && cpu.memory.bankAt(target) != cpu.memory.bankAt(address);
    }

    @Override
    public boolean meetsFlags(int address) {
        return cpu.declines.isOften(address);
    }

    @Override
    public boolean keepsMeetingFlags(int address) {
        return cpu.declines.isTooOften(address);
    }

    @Override
    public int regionSizeAt(int address) {
        Entry entry = regions.at(address);
        return entry == null ? 0 : entry.instructionCount();
    }

    @Override
    public int heatAt(int address) {
        return regions.at(address) != null ? Math.max(heat.at(address), tuning.compileHeat() / 2) : heat.at(address);
    }

    @Override
    public int deviceWindows() {
        return cpu.memory.deviceWindows;
    }

    /** A long run has its own code compiled for itself. Short ones, and ROM, gain more from sharing. */
    @Override
    public Target targetFor(int address) {
        if (Host.QUICK_COMPILER_ONLY) {
            return Target.QUICK;
        }
        return isLongRun() && !isRom(address) ? Target.BOUND : Target.SHARED;
    }

    boolean isLongRun() {
        return cpu.expectedEnd - cpu.time() >= tuning.bindingCycles();
    }

    @Override
    public boolean isDecimal() {
        return (cpu.modes & Flag.DECIMAL) != 0;
    }

    @Override
    public boolean lowPagesGuarded() {
        return cpu.memory.lowPagesGuarded;
    }
}
