package dev.a8jit.machine.internal.pokey;

import static dev.a8jit.machine.internal.sio.Waveform.NEVER;

import dev.a8jit.machine.internal.sio.SerialPort;
import dev.a8jit.machine.internal.sio.SioBus;
import dev.a8jit.machine.internal.state.Derived;
import dev.a8jit.machine.internal.state.State;
import org.jspecify.annotations.Nullable;

/**
 * POKEY's registers, and the order in which its parts act.
 *
 * <p>Nothing is ticked. Parts that affect others (a timer with an armed interrupt, the serial port, the keyboard scan)
 * name the cycle of their next step, and steps run in order when the chip is next accessed. What is due on a cycle
 * happens before an access on that cycle. Some writes take a few cycles to reach the timers; the chip runs that far
 * ahead at once, which no program can see, because the 6502 needs four cycles to reach another register.
 *
 * <p>Mostly the chip is <em>calm</em>: no sound is made, no key is scanned, nothing is sent, and either timers
 * interrupt or bytes come in. Its steps and writes to IRQEN then leave all other parts behind.
 */
public final class Pokey implements SerialPort {
    /** The scan code for holding Shift or Control alone. */
    public static final int NO_KEY = -1;

    public static final int AUDCTL = 0x8;
    public static final int RANDOM = 0xA;
    public static final int IRQEN = 0xE;
    public static final int SKSTAT = 0xF;

    /** What a read without a cycle gives if the cycle matters. */
    public static final int NEEDS_TIME = -1;

    private static final int STIMER = 0x9;
    private static final int KBCODE = 0x9;
    private static final int SKRES = 0xA;
    private static final int POTGO = 0xB;
    private static final int SEROUT = 0xD;
    private static final int SERIN = 0xD;
    private static final int IRQST = 0xE;
    private static final int SKCTL = 0xF;

    private static final int FRAMING_ERROR = 0x80;
    private static final int KEYBOARD_OVERRUN = 0x40;
    private static final int SERIAL_OVERRUN = 0x20;

    /** The last pulse that a write cannot affect comes this many cycles after it. */
    private static final int AUDF_LATENCY = 1;

    private static final int CONTROL_LATENCY = 3;

    private final SioBus bus;
    private final SlowClocks clocks = new SlowClocks();
    private final TimerPair timers12 = new TimerPair();
    private final TimerPair timers34 = new TimerPair();
    private final Noise noise = new Noise();
    private final Keyboard keyboard = new Keyboard();
    private final Pots pots = new Pots();
    private final IrqSources interrupts = new IrqSources();
    private final Transmitter transmitter;
    private final Receiver receiver;
    private final byte[] audc = new byte[4];

    @Derived
    private @Nullable Voices voices;

    private int audctl;
    private int skctl;
    private int errors;

    /** The furthest that a write has made the chip run ahead. */
    private long ranAheadTo;

    @Derived
    private long nextStep = NEVER;

    /** Whether a step or an event was worked out from the timers. */
    @Derived
    private boolean timersWatched;

    /** Whether the transmitter alone has steps. */
    @Derived
    private boolean onlySending;

    @Derived
    private int skstat;

    /** The first cycle for which {@link #skstat} must be worked out again. */
    @Derived
    private long skstatUntil;

    public Pokey(SioBus bus) {
        this.bus = bus;
        transmitter = new Transmitter(bus);
        receiver = new Receiver(bus, timers34);
        bus.connect(this);
    }

    public int read(int address, long cycle) {
        int register = address & 15;
        if (register == RANDOM) {
            return noise.random(cycle);
        }
        if (register <= Pots.ALLPOT) {
            return pots.read(register, cycle);
        }
        advanceTo(cycle);
        return switch (register) {
            case KBCODE -> keyboard.kbcode();
            case SERIN -> receiver.serin();
            case IRQST -> interrupts.irqst();
            case SKSTAT -> readSkstat(Math.max(cycle, ranAheadTo));
            default -> 0xFF;
        };
    }

    public int random(long cycle) {
        return noise.random(cycle);
    }

    /** Reads a POT register or ALLPOT, or gives {@link #NEEDS_TIME}. */
    public int restingPot(int address) {
        return pots.scanning() ? NEEDS_TIME : pots.result(address & 15);
    }

    /** Reads SKSTAT, or gives {@link #NEEDS_TIME}. */
    public int restingSkstat() {
        return skstatUntil == NEVER ? skstat : NEEDS_TIME;
    }

    /** Reads IRQST, or gives {@link #NEEDS_TIME}. */
    public int restingIrqst() {
        return interrupts.nextChange() == NEVER ? interrupts.irqst() : NEEDS_TIME;
    }

    public void write(int address, int value, long cycle) {
        int register = address & 15;
        switch (register) {
            case 0, 2, 4, 6 -> writeAudf(register < 4 ? timers12 : timers34, (register >> 1 & 1) + 1, value, cycle);
            case 1, 3, 5, 7 -> writeAudc(register >> 1, value, cycle);
            case AUDCTL -> writeAudctl(value, cycle);
            case STIMER -> writeStimer(cycle);
            case SKRES -> writeSkres(cycle);
            case POTGO -> pots.start(clocks.nextScanTick(cycle), cycle);
            case SEROUT -> writeSerout(value, cycle);
            case IRQEN -> writeIrqen(value, cycle);
            case SKCTL -> writeSkctl(value, cycle);
            default -> {}
        }
    }

    /** Changes no interrupt and no event. */
    public void writeSkres(long cycle) {
        advanceTo(cycle);
        errors = 0;
        skstatUntil = 0;
    }

    /** Writes an AUDC register, unless sound is being made: then the cycle matters. Returns whether it has. */
    public boolean holdVolume(int address, int value) {
        if (voices != null) {
            return false;
        }
        audc[(address >> 1) & 3] = (byte) value;
        return true;
    }

    /** Whether an AUDF register or AUDCTL has this value, so that writing it would do nothing. */
    public boolean holds(int address, int value) {
        if ((address & AUDCTL) != 0) {
            return value == audctl;
        }
        return value == ((address & 4) == 0 ? timers12 : timers34).divisor((address >> 1 & 1) + 1);
    }

    public IrqSources interrupts() {
        return interrupts;
    }

    /** Makes everything happen that is due at or before {@code cycle}, on the serial bus too. */
    public void advanceTo(long cycle) {
        if (nextStep <= cycle) {
            stepUpTo(cycle);
        }
        beatUpTo(cycle);
    }

    /** The earliest cycle at which the IRQ output may change without a register access, or Long.MAX_VALUE. */
    public long nextEvent() {
        return interrupts.nextEvent();
    }

    /** The cycle at which the IRQ output went or will go active, or Long.MAX_VALUE while it is inactive. */
    public long irqSince() {
        return interrupts.since();
    }

    /** The first cycle at which the register could read differently, absent writes and host input. */
    public long stableUntil(int address, long cycle) {
        int register = address & 15;
        if (register == RANDOM) {
            return noise.settled(cycle) ? NEVER : cycle;
        }
        if (register <= Pots.ALLPOT) {
            return pots.stableUntil(register, cycle);
        }
        advanceTo(cycle);
        // A byte that is being sent may draw an answer.
        long sent = transmitter.active() ? interrupts.nextChange() : NEVER;
        return switch (register) {
            case KBCODE -> keyboard.nextStep();
            case SERIN -> Math.min(sent, receiver.nextByte());
            case IRQST -> interrupts.nextChange();
            case SKSTAT -> Math.min(sent, nextSkstatChange(Math.max(cycle, ranAheadTo)));
            default -> NEVER;
        };
    }

    /** Holds a key (a scan code of 0-63, or {@link #NO_KEY}) in place of any other. The scan needs 129 lines. */
    public void keyDown(int scanCode, boolean shift, boolean control, long cycle) {
        long now = catchUp(cycle);
        keyboard.setKeys(scanCode, shift, control, now);
        plan(now);
    }

    /** Lets go of all keys but BREAK. The scan needs 129 lines to see that. */
    public void keyUp(long cycle) {
        keyDown(NO_KEY, false, false, cycle);
    }

    /** Holds or releases BREAK. The scan needs 65 lines to see either. */
    public void setBreakKey(boolean down, long cycle) {
        long now = catchUp(cycle);
        keyboard.setBreak(down, now);
        plan(now);
    }

    /** Turns paddle 0-7 to a position from 0 to 228, which is also what an unconnected input reads. */
    public void setPaddle(int paddle, int position, long cycle) {
        pots.setPosition(paddle, position, cycle);
    }

    /**
     * Makes sound on the track from this cycle on, or stops if it is null. Sound changes no state and adds no events.
     * Call {@link #advanceTo} before taking the track's samples up to a cycle.
     */
    public void playOn(@Nullable SoundTrack track, long cycle) {
        long now = catchUp(cycle);
        voices = track == null ? null : new Voices(audc, noise, track);
        if (voices != null) {
            voices.mix(audctl, now);
        }
        plan(now);
    }

    public void transfer(State state, long cycle) {
        if (!state.isLoading()) {
            catchUp(cycle);
        }
        if (state.isWhole()) {
            ranAheadTo = cycle + state.value(Math.max(0, ranAheadTo - cycle));
        }
        state.bytes(audc);
        errors = state.joined(errors, 16);
        skctl = state.joined(skctl, 8);
        audctl = state.value(audctl);
        clocks.transfer(state);
        timers12.transfer(state);
        timers34.transfer(state);
        noise.transfer(state);
        keyboard.transfer(state, Math.max(cycle, ranAheadTo));
        pots.transfer(state, cycle);
        interrupts.transfer(state);
        if (state.isLoading()) {
            selectSerialClocks(skctl >> 4 & 7);
        }
        transmitter.transfer(state);
        receiver.transfer(state);
    }

    /** Call when this chip and its serial bus have both been loaded. */
    public void loaded(long cycle) {
        plan(Math.max(cycle, ranAheadTo));
    }

    @Override
    public long catchUp(long cycle) {
        long now = Math.max(cycle, ranAheadTo);
        advanceTo(now);
        receiver.sampleUpTo(now);
        receiver.releaseTimers();
        timers12.advanceTo(now);
        timers34.advanceTo(now);
        return now;
    }

    @Override
    public void inputChanged(long cycle) {
        plan(cycle);
    }

    private int readSkstat(long cycle) {
        if (cycle < skstatUntil) {
            return skstat;
        }
        receiver.sampleUpTo(cycle);
        int active = errors
                | (bus.levelAt(cycle) ? 0 : 0x10)
                | (keyboard.shiftDown() ? 0x08 : 0)
                | (keyboard.keyDown() ? 0x04 : 0)
                | (receiver.busy() ? 0x02 : 0);
        skstat = ~active & 0xFF;
        if (interrupts.isCalm() && !receiver.active()) {
            skstatUntil = bus.nextChange(cycle);
        }
        return skstat;
    }

    private long nextSkstatChange(long cycle) {
        receiver.sampleUpTo(cycle);
        return Math.min(keyboard.nextStep(), Math.min(receiver.nextBusyChange(), bus.nextChange(cycle)));
    }

    private void writeAudf(TimerPair pair, int timer, int value, long cycle) {
        if (value == pair.divisor(timer)) {
            return;
        }
        ranAheadTo = cycle + AUDF_LATENCY;
        if (timersWatched) {
            catchUp(ranAheadTo);
            pair.setDivisor(timer, value);
            plan(ranAheadTo);
        } else {
            advanceTo(ranAheadTo);
            pair.advanceTo(ranAheadTo);
            pair.setDivisor(timer, value);
        }
    }

    private void writeAudc(int channel, int value, long cycle) {
        if (voices == null) {
            audc[channel] = (byte) value;
        } else {
            long now = catchUp(cycle);
            audc[channel] = (byte) value;
            voices.mix(audctl, now);
        }
    }

    private void writeAudctl(int value, long cycle) {
        if (value != audctl) {
            long now = runAhead(cycle);
            audctl = value;
            noise.setShortMode((value & 0x80) != 0);
            if (voices != null) {
                voices.mix(audctl, now);
            }
            configureTimers(now + 1);
            plan(now);
        }
    }

    private void writeStimer(long cycle) {
        long now = runAhead(cycle);
        timers12.reload(now + 1);
        timers34.reload(now + 1);
        if (voices != null) {
            voices.restart(audctl, now);
        }
        plan(now);
    }

    private void writeSerout(int value, long cycle) {
        long now = catchUp(cycle);
        if (clocks.running()) {
            transmitter.queue(value, now);
            plan(now);
        }
    }

    private void writeIrqen(int value, long cycle) {
        if (interrupts.staysCalmWith(value)) {
            advanceTo(cycle);
            interrupts.enableCalmly(value, cycle);
        } else {
            interrupts.enable(value, catchUp(cycle));
            findNextStep();
        }
    }

    private void writeSkctl(int value, long cycle) {
        if (value == skctl && (value & 0x70) != 0) {
            return;
        }
        long now = runAhead(cycle);
        skctl = value;
        boolean running = (value & 0x03) != 0;
        clocks.setRunning(running, cycle);
        noise.setRunning(running, cycle);
        pots.setMode((value & 0x04) != 0, clocks.nextScanTick(cycle), cycle);
        keyboard.setMode((value & 0x02) != 0, (value & 0x01) != 0, clocks.nextScanTick(now), now);
        configureTimers(now + 1);
        selectSerialClocks(value >> 4 & 7);
        bus.setDataOutLow((value & 0x80) != 0, now);
        receiver.setMode((value & 0x10) != 0, !running, now + 1);
        transmitter.setMode((value & 0x08) != 0, (value & 0x80) != 0);
        if (!running) {
            transmitter.reset();
        }
        timers12.setResyncSources(transmitter.resyncSources());
        interrupts.update(0, transmitter.idle(), now);
        plan(now);
    }

    private void selectSerialClocks(int mode) {
        receiver.clock().select(mode == 0 || mode == 4 ? null : timers34);
        transmitter.clock().select(mode < 2 ? null : mode < 6 ? timers34 : timers12);
        if (mode == 0) {
            transmitter.clock().setPulsesToEdge(1);
            receiver.clock().setPulsesToEdge(2);
        }
    }

    private void configureTimers(long from) {
        boolean fifteenKilohertz = (audctl & 0x01) != 0;
        int step = clocks.step(fifteenKilohertz);
        long phase = clocks.phase(fifteenKilohertz);
        timers12.configure((audctl & 0x40) != 0, (audctl & 0x10) != 0, step, phase, from);
        timers34.configure((audctl & 0x20) != 0, (audctl & 0x08) != 0, step, phase, from);
    }

    private long runAhead(long cycle) {
        ranAheadTo = cycle + CONTROL_LATENCY;
        return catchUp(cycle);
    }

    private void beatUpTo(long cycle) {
        if (interrupts.nextBeat() <= cycle) {
            interrupts.beatUpTo(cycle);
        }
    }

    private void stepUpTo(long cycle) {
        do {
            if (interrupts.isCalm()) {
                stepCalmly(nextStep);
            } else {
                step(nextStep);
                nextStep = onlySending ? transmitter.skipBits(cycle) : nextStep;
            }
        } while (nextStep <= cycle);
    }

    /** The start or the end of a byte that comes in. */
    private void stepCalmly(long cycle) {
        if (receiver.stepAlone(cycle)) {
            interrupts.update(takeByte(), true, cycle);
        }
        nextStep = receiver.nextStep();
        interrupts.expectByte(receiver.nextByte());
    }

    private void step(long cycle) {
        if (receiver.nextStep() > cycle && !transmitter.active() && keyboard.nextStep() > cycle) {
            // While sound is made, each pulse of each timer is a step.
            interrupts.update(runTimers(cycle), true, cycle);
            findNextStep();
            return;
        }
        receiver.sampleUpTo(cycle);
        int raised = runTimers(cycle);
        if (receiver.step(cycle)) {
            raised |= takeByte();
        }
        if (transmitter.step(cycle)) {
            raised |= IrqSources.OUTPUT_READY;
        }
        timers12.setResyncSources(transmitter.resyncSources());
        if (cycle == keyboard.nextStep()) {
            raised |= scanKeyboard(cycle);
        }
        interrupts.update(raised, transmitter.idle(), cycle);
        plan(cycle);
    }

    /** Notes the errors of a byte that has come in, and returns its interrupt. */
    private int takeByte() {
        errors |= receiver.framingError() ? FRAMING_ERROR : 0;
        errors |= interrupts.isPending(IrqSources.INPUT_READY) ? SERIAL_OVERRUN : 0;
        return IrqSources.INPUT_READY;
    }

    /** Returns the interrupts that the timers raise. */
    private int runTimers(long cycle) {
        int pulsed = timers12.advanceTo(cycle) | timers34.advanceTo(cycle) << 2;
        if (voices != null) {
            voices.pulse(pulsed, audctl, cycle);
        }
        return (pulsed & IrqSources.TIMERS_1_2) | (pulsed >> 1 & IrqSources.TIMER_4);
    }

    private int scanKeyboard(long cycle) {
        int pressed = keyboard.step(cycle);
        int raised = (pressed & Keyboard.BREAK_PRESSED) != 0 ? IrqSources.BREAK : 0;
        if ((pressed & Keyboard.KEY_PRESSED) != 0) {
            errors |= interrupts.isPending(IrqSources.KEY) ? KEYBOARD_OVERRUN : 0;
            raised |= IrqSources.KEY;
        }
        return raised;
    }

    /** Follows a change of the timers or of the input line. All parts must have caught up. */
    private void plan(long cycle) {
        receiver.plan(cycle);
        findNextStep();
    }

    private void findNextStep() {
        int armed = interrupts.armed();
        int timers = interrupts.enabled() & IrqSources.TIMERS;
        long timer = Math.min(
                timers12.nextPulse(armed & IrqSources.TIMERS_1_2),
                timers34.nextPulse((armed & IrqSources.TIMER_4) >> 1));
        boolean quiet = voices == null && keyboard.nextStep() == NEVER;
        boolean sending = transmitter.active();
        boolean receiving = receiver.active();
        int even = timers12.evenTimers();
        skstatUntil = 0;
        timersWatched = timers != 0 || receiving || sending || voices != null;
        onlySending = quiet && sending && timers == 0 && !receiving && even != 0;
        if (quiet && !sending && timers == 0) {
            nextStep = receiver.nextStep();
            interrupts.expectByte(receiver.nextByte());
        } else if (quiet && !sending && !receiving && (timers & IrqSources.TIMERS_1_2 & ~even) == 0) {
            nextStep = NEVER;
            interrupts.expectBeats(timers12, timers34, timer);
        } else {
            findNextOfAll(armed, Math.min(timer, keyboard.nextStep()));
        }
    }

    /** {@code common} is the next step of the timers and the keyboard. */
    private void findNextOfAll(int armed, long common) {
        nextStep = Math.min(common, Math.min(receiver.nextStep(), transmitter.nextStep()));
        if (voices != null) {
            nextStep = Math.min(nextStep, Math.min(timers12.nextChange(), timers34.nextChange()));
        }
        long event = transmitter.active() ? Math.min(common, transmitter.nextByteBoundary()) : common;
        // In asynchronous mode a start bit releases timer 4, which may interrupt or clock the output.
        if ((armed & IrqSources.TIMER_4) != 0 || transmitter.active()) {
            event = Math.min(event, receiver.nextStep());
        }
        interrupts.expect((armed & IrqSources.INPUT_READY) != 0 ? Math.min(event, receiver.nextByte()) : event);
    }

    /** A number that stands for the volumes and pitches of the channels that sound; 0 if none does. */
    public long tone() {
        long tone = 0;
        for (int channel = 0; channel < audc.length; channel++) {
            int pitch =
                    (channel < 2 ? timers12 : timers34).divisor((channel & 1) == 0 ? TimerPair.LOW : TimerPair.HIGH);
            tone = tone << 15 ^ ((audc[channel] & 0x0F) == 0 ? 0 : (audc[channel] & 0xFF) << 7 ^ pitch);
        }
        return tone;
    }
}
