package dev.a8jit.machine.internal;

import dev.a8jit.internal.jit.Bank;
import dev.a8jit.internal.jit.Bus;
import dev.a8jit.internal.jit.BusObserver;
import dev.a8jit.internal.jit.Cpu;
import dev.a8jit.internal.jit.Tuning;
import dev.a8jit.machine.Model;
import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.antic.Antic;
import dev.a8jit.machine.internal.gtia.Gtia;
import dev.a8jit.machine.internal.memory.Cartridge;
import dev.a8jit.machine.internal.memory.Mmu;
import dev.a8jit.machine.internal.memory.VideoMemory;
import dev.a8jit.machine.internal.pia.Pia;
import dev.a8jit.machine.internal.pokey.Pokey;
import dev.a8jit.machine.internal.pokey.SoundTrack;
import dev.a8jit.machine.internal.sio.SioBus;
import dev.a8jit.machine.internal.state.Derived;
import dev.a8jit.machine.internal.video.Video;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Takes the CPU's accesses to the chips at their machine cycles. */
final class SystemBus implements Bus, BusObserver {
    static final int GTIA = Gtia.PAGE;
    static final int POKEY = 0xD2;
    private static final int PIA = 0xD3;
    static final int ANTIC = 0xD4;
    private static final int CARTRIDGE = 0xD5;

    private static final int SECOND_POKEY = 0x10;
    private static final int CARTRIDGE_SENSE = 3;
    private static final int SPEAKER = 0x08;
    private static final float SPEAKER_STEP = 0.2f;

    final Cpu cpu;
    final Mmu mmu;
    final Video video;
    final Antic antic;
    final SioBus sio;
    final Pokey pokey;
    final Pia pia;
    final Events events;
    final WriteWatches writeWatches = new WriteWatches();

    @Nullable
    @Derived
    SoundTrack speaker;

    @Nullable
    Pokey secondPokey;

    /** Whether the CPU is to stop when the objects have become live. */
    @Derived
    boolean stopsWhenLive;

    @Derived
    IntConsumer oddFetches = address -> {};

    /** The host's observer of the bus, which shares the CPU's with the video chips. */
    @Derived
    @Nullable
    BusObserver hostObserver;

    private final Model model;

    // The parts keep this object for later, and call nothing on it while it is being built.
    @SuppressWarnings("NullAway")
    SystemBus(Model model, VideoStandard standard, Mmu mmu, @Nullable Tuning tuning) {
        this.model = model;
        this.mmu = mmu;
        cpu = new Cpu(mmu.memory(), this, tuning);
        video = new Video(standard, mmu, cpu.interrupts()::raiseNmi);
        antic = video.antic();

        sio = new SioBus(standard);
        pokey = new Pokey(sio);
        pia = new Pia(sio);
        events = new Events(this);
        GtiaPorts.connect(this);
        AnticPorts.connect(this);
        PokeyPorts.connect(this);
        senseCartridge();
        if (mmu.cartridge() != null) {
            mmu.cartridge().useClock(this::now);
        }
    }

    long now() {
        return antic.moveTo(cpu.time());
    }

    @Override
    public int read(int address) {
        long cycle = now();
        return switch (address >> 8) {
            case POKEY -> pokeyAt(address).read(address, cycle);
            case PIA -> readPia(address, cycle);
            case CARTRIDGE -> readCartridge(address);
            default ->
                Cartridge.covers(address) && readHasEffect(address) ? readCartridge(address) : peek(address, cycle);
        };
    }

    @Override
    public int tryRead(int address) {
        int page = address >> 8;
        if (page == PIA) {
            return pia.needsTime(address) ? DECLINED : pia.peek(address);
        }
        if (page == GTIA) {
            now();
            int register = address & 0x1F;
            // A replay may end the run, which a read in compiled code must not.
            return register < Gtia.TRIG0
                    ? video.tryReadCollisions(register)
                    : video.gtia().read(register);
        }
        return readHasEffect(address) ? DECLINED : read(address);
    }

    @Override
    public int glance(int address) {
        long cycle = now();
        return address >> 8 == GTIA ? video.glanceAtGtia(address & 0x1F) : peek(address, cycle);
    }

    int peek(int address, long cycle) {
        Cartridge cartridge = mmu.cartridge();
        return switch (address >> 8) {
            case GTIA -> video.readGtia(address & 0x1F);
            case POKEY -> pokeyAt(address).read(address, cycle);
            case PIA -> pia.peek(address);
            case ANTIC -> antic.read(address & 0x0F);
            case CARTRIDGE -> orFloating(cartridge == null ? -1 : cartridge.peek(address), address);
            default ->
                orFloating(cartridge != null && Cartridge.covers(address) ? cartridge.peek(address) : -1, address);
        };
    }

    @Override
    public void write(int address, int value) {
        int page = address >> 8;
        if (page == GTIA) {
            writeGtia(address & 0x1F, value, now());
        } else if (page == ANTIC) {
            now();
            writeAntic(address & 0x0F, value);
        } else if (page == POKEY) {
            events.writePokey(pokeyAt(address), address, value, now());
        } else if (page == PIA) {
            writePia(address, value, now());
        } else if (page == CARTRIDGE) {
            writeCartridge(address, value);
        } else if (Cartridge.covers(address)) {
            writeCartridgeMemory(address, value);
        }
    }

    @Override
    public boolean readHasEffect(int address) {
        int page = address >> 8;
        if (page == PIA) {
            return pia.needsTime(address);
        }
        Cartridge cartridge = mmu.cartridge();
        return cartridge != null
                && (page == CARTRIDGE || Cartridge.covers(address))
                && cartridge.readHasEffect(address);
    }

    @Override
    public long stableUntil(int address) {
        return switch (address >> 8) {
            case GTIA -> video.isStable(address & 0x1F) ? Long.MAX_VALUE : cpu.time();
            case POKEY -> antic.timeAt(pokeyAt(address).stableUntil(address, now()));
            case ANTIC -> antic.stableUntil(address & 0x0F);
            default -> Cartridge.covers(address) || readHasEffect(address) ? cpu.time() : Long.MAX_VALUE;
        };
    }

    @Override
    public long holdsUntil(int address, IntPredicate test) {
        if (address >> 8 == ANTIC && (address & 0x0F) == Antic.VCOUNT) {
            now();
            return antic.vcountHoldsUntil(test);
        }
        if (address >> 8 == GTIA && !video.isStable(address & 0x1F)) {
            return cpu.time();
        }
        return Bus.super.holdsUntil(address, test);
    }

    @Override
    public void writeWatched(Bank bank, int offset, int value) {
        now();
        int watches = bank.watchesAt(offset);
        if (watches == VideoMemory.GRAPHICS && bank == mmu.memory().base()) {
            video.baseGraphicsChanging(offset);
        } else if ((watches & VideoMemory.GRAPHICS) != 0) {
            video.graphicsChanging(offset);
        }
        if ((watches & VideoMemory.DISPLAY_LIST) == 0) {
            mmu.memory().store(bank, offset, value);
            return;
        }
        boolean ahead = antic.willRead(offset);
        if (ahead) {
            antic.displayListChanging();
        }
        // If the byte is still part of the display list, planning will watch it again.
        mmu.memory().unwatch(bank, offset, 1, VideoMemory.DISPLAY_LIST);
        mmu.memory().store(bank, offset, value);
        if (ahead) {
            antic.displayListChanged();
            events.wakeForEvents();
        }
    }

    @Override
    public void wrote(int address, int value) {
        writeWatches.tell(address, value);
        cpu.wakeBy(cpu.time());
    }

    @Override
    public void fetchingOddly(int address) {
        oddFetches.accept(address);
    }

    @Override
    public void synchronize() {
        events.synchronize();
    }

    @Override
    public void cycle(int address, int value, boolean write) {
        now();
        video.noteBus(value);
    }

    /** Follows a change of the PIA's port B. */
    void mapPortB() {
        int windows = mmu.windowsChangedBy(pia.portB());
        video.remapping(windows);
        mmu.setPortB(pia.portB());
        video.remapped(windows);
    }

    /** Shows the CPU's bus cycles to the video chips, or stops, as they want it. */
    void connectBusTap() {
        cpu.observe(video.tapsBus() ? both(hostObserver, this) : hostObserver);
    }

    static BusObserver both(@Nullable BusObserver first, BusObserver second) {
        if (first == null) {
            return second;
        }
        return (address, value, write) -> {
            first.cycle(address, value, write);
            second.cycle(address, value, write);
        };
    }

    /** Follows the loading of every chip's state. */
    void loaded(long cycle) {
        connectBusTap();
        pokey.loaded(cycle);
        if (secondPokey != null) {
            secondPokey.loaded(cycle);
        }
    }

    void writeGtia(int register, int value, long cycle) {
        if (video.gtia().ignores(register, value)) {
            return;
        }
        if (register == Gtia.CONSOL && speaker != null) {
            int change = (value & SPEAKER) - (video.gtia().register(register) & SPEAKER);
            speaker.step(Integer.signum(change) * SPEAKER_STEP, cycle);
        }
        video.writeGtia(register, value);
        if (register <= Gtia.GRAFM || register == Gtia.GRACTL) {
            reviewBusTap();
            if (stopsWhenLive && video.isLive()) {
                cpu.stop();
            }
        }
    }

    void writeAntic(int register, int value) {
        if (register == Antic.WSYNC) {
            cpu.haltUntil(antic.wsync(cpu.time()));
        } else if (register == Antic.NMIRES) {
            antic.clearNmiStatus();
        } else if (register == Antic.NMIEN) {
            antic.enableNmis(value);
            events.wakeForEvents();
        } else if (video.writeAntic(register, value)) {
            reviewBusTap();
            events.wakeForEvents();
        }
    }

    Pokey pokeyAt(int address) {
        return secondPokey != null && (address & SECOND_POKEY) != 0 ? secondPokey : pokey;
    }

    private int readPia(int address, long cycle) {
        if (!pia.needsTime(address)) {
            return pia.peek(address);
        }
        cpu.wakeBy(cpu.time());
        int value = pia.read(address, cycle);
        events.updateIrq(cycle);
        return value;
    }

    private void writePia(int address, int value, long cycle) {
        int portB = pia.portB();
        pia.write(address, value, cycle);
        if (pia.portB() != portB) {
            mapPortB();
        }
        events.updateIrq(cycle);
        events.wakeForEvents();
    }

    private int readCartridge(int address) {
        Cartridge cartridge = mmu.cartridge();
        int value = -1;
        if (cartridge != null) {
            value = cartridge.read(address);
            mapCartridge();
        }
        return orFloating(value, address);
    }

    private void writeCartridge(int address, int value) {
        Cartridge cartridge = mmu.cartridge();
        if (cartridge != null) {
            now();
            cartridge.write(address, value);
            mapCartridge();
        }
    }

    private void writeCartridgeMemory(int address, int value) {
        Cartridge cartridge = mmu.cartridge();
        if (cartridge != null && cartridge.writeMemory(address, value)) {
            now();
            mapCartridge();
        }
    }

    private void mapCartridge() {
        video.remapping(Mmu.CARTRIDGE_WINDOWS);
        mmu.mapCartridge();
        video.remapped(Mmu.CARTRIDGE_WINDOWS);
        senseCartridge();
        events.wakeForEvents();
    }

    private void senseCartridge() {
        if (model != Model.ATARI_800) {
            video.gtia().setTrigger(CARTRIDGE_SENSE, !mmu.cartridgeAtA000());
        }
    }

    /** The XL and XE pull an undriven bus up. On the 800 it keeps its last byte: mostly the address's high one. */
    private int orFloating(int value, int address) {
        if (value >= 0) {
            return value;
        }
        return model == Model.ATARI_800 ? address >> 8 : 0xFF;
    }

    void reviewBusTap() {
        if (video.reviewBusTap()) {
            connectBusTap();
        }
    }
}
