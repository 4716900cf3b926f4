package dev.a8jit.machine.internal.cio;

import static dev.a8jit.machine.internal.cio.Iocb.ICAX1;
import static dev.a8jit.machine.internal.cio.Iocb.ICAX3;
import static dev.a8jit.machine.internal.cio.Iocb.ICAX5;
import static dev.a8jit.machine.internal.cio.Iocb.ICBAL;
import static dev.a8jit.machine.internal.cio.Iocb.ICBLL;
import static dev.a8jit.machine.internal.cio.Iocb.ICDNO;
import static dev.a8jit.machine.internal.cio.Iocb.ICHID;
import static dev.a8jit.machine.internal.cio.Iocb.ICPTL;
import static dev.a8jit.machine.internal.cio.Iocb.ICSTA;

import dev.a8jit.internal.jit.Cpu;
import dev.a8jit.machine.internal.host.Guest;
import dev.a8jit.machine.internal.host.HostEntry;
import dev.a8jit.machine.internal.host.Os;
import dev.a8jit.machine.internal.state.State;
import dev.a8jit.media.internal.text.Atascii;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Serves CIO calls for host devices in a trap on CIO's entry, and leaves all others to the OS. The devices need no
 * guest memory and no entry in HATABS, so they work with any OS or DOS and outlast a reset.
 */
public final class HostCio {
    /** ICHID of an open host file; it lies past the end of HATABS. */
    public static final int HANDLER_ID = 0x7E;

    private static final int SUCCESS = 1;
    private static final int CALL_CYCLES = 200;
    private static final int ZIOCB_LENGTH = 12;

    private final Guest guest;
    private final Map<Character, FileDevice> devices = new TreeMap<>();
    private final @Nullable Channel[] channels = new Channel[8];

    public HostCio(Guest guest) {
        this.guest = guest;
    }

    /** If {@code detached}, the guest's changes stay in memory. Without a path, the folder begins empty. */
    public void addFolder(char letter, @Nullable Path folder, boolean detached, Consumer<String> warnings) {
        add(letter, new FolderDevice(new Folder(folder, detached), warnings));
    }

    public void addFile(char letter, byte[] content) {
        add(letter, new SingleFile(content));
    }

    /** Stores the files that the guest still has open. False if the host has refused any file since the last call. */
    public boolean flush() {
        boolean stored = storeOpenFiles();
        for (FileDevice device : devices.values()) {
            stored &= !device.takeLoss();
        }
        return stored;
    }

    private boolean storeOpenFiles() {
        boolean stored = true;
        for (Channel channel : channels) {
            try {
                if (channel != null) {
                    channel.file().flush();
                }
            } catch (CioError alreadyReported) {
                stored = false;
            }
        }
        return stored;
    }

    public void transfer(State state) {
        // A resumed machine may have been given more devices.
        for (char letter = 'A'; letter <= 'Z'; letter++) {
            if (state.value(devices.containsKey(letter))) {
                Objects.requireNonNull(devices.get(letter)).transfer(state);
            }
        }
        for (int i = 0; i < channels.length; i++) {
            Channel channel = channels[i];
            char letter = (char) state.value(channel == null ? 0 : channel.letter());
            if (letter != 0) {
                String name = state.value(channel == null ? "" : channel.file().name());
                channel = channel == null ? resume(letter, name) : channel;
                channel.file().transfer(state);
                channels[i] = channel;
            }
        }
    }

    private Channel resume(char letter, String name) {
        FileDevice device = Objects.requireNonNull(devices.get(letter));
        try {
            return new Channel(letter, device, device.resume(name));
        } catch (CioError badName) {
            throw new IllegalStateException("an open file has a name that no guest can give", badName);
        }
    }

    private void add(char letter, FileDevice device) {
        if (devices.isEmpty()) {
            guest.trapOsRoutine(guest.routineBehind(Os.CIOV), this::cioCalled);
            guest.cpu().addTrap(HostEntry.PUT_BYTE, this::putByteCalled);
        }
        devices.put(letter, device);
    }

    private void cioCalled(Cpu cpu) {
        if (!Iocb.isOffset(cpu.x())) {
            return;
        }
        Iocb iocb = new Iocb(guest, cpu.x());
        Channel channel = channelOf(iocb);
        FileDevice named = channel == null ? deviceNamedBy(iocb) : null;
        int status = SUCCESS;
        try {
            if (channel != null) {
                useOpenFile(iocb, channel);
            } else if (named != null) {
                useName(iocb, named);
            } else {
                return;
            }
        } catch (CioError error) {
            status = error.status();
        }
        iocb.set(ICSTA, status);
        for (int field = 0; field < ZIOCB_LENGTH; field++) {
            guest.poke(Os.ZIOCB + field, iocb.get(field));
        }
        cpu.idle(CALL_CYCLES);
        guest.returnStatus(status);
    }

    /** BASIC prints through the IOCB's put-byte vector, without CIO. */
    private void putByteCalled(Cpu cpu) {
        Channel channel = Iocb.isOffset(cpu.x()) ? channels[cpu.x() >> 4] : null;
        int status = channel == null ? CioError.NOT_OPEN : SUCCESS;
        try {
            if (channel != null) {
                channel.file().write(cpu.a());
            }
        } catch (CioError error) {
            status = error.status();
        }
        guest.returnStatus(status);
    }

    private @Nullable Channel channelOf(Iocb iocb) {
        if (channels[iocb.number()] != null && iocb.get(ICHID) != HANDLER_ID) {
            // A reset has freed the block.
            storeOpenFiles();
            channels[iocb.number()] = null;
        }
        return channels[iocb.number()];
    }

    private @Nullable FileDevice deviceNamedBy(Iocb iocb) {
        boolean takesName = iocb.command() == Iocb.OPEN || iocb.command() >= Iocb.STATUS;
        return takesName && iocb.get(ICHID) == Iocb.FREE ? devices.get((char) guest.peek(iocb.word(ICBAL))) : null;
    }

    private void useName(Iocb iocb, FileDevice device) throws CioError {
        if (iocb.command() != Iocb.OPEN) {
            device.command(iocb.command(), fileName(iocb));
            return;
        }
        char letter = (char) guest.peek(iocb.word(ICBAL));
        channels[iocb.number()] = new Channel(letter, device, device.open(fileName(iocb), iocb.get(ICAX1)));
        int unit = guest.peek(iocb.word(ICBAL) + 1) - '0';
        iocb.set(ICHID, HANDLER_ID);
        iocb.set(ICDNO, unit >= 1 && unit <= 9 ? unit : 1);
        iocb.setWord(ICPTL, HostEntry.PUT_BYTE - 1);
    }

    private void useOpenFile(Iocb iocb, Channel channel) throws CioError {
        OpenFile file = channel.file();
        int command = iocb.command();
        switch (command) {
            case 0, 1, 2 -> throw new CioError(CioError.INVALID_COMMAND);
            case Iocb.OPEN -> throw new CioError(CioError.ALREADY_OPEN);
            case Iocb.GET_RECORD, Iocb.GET_CHARACTERS -> get(iocb, file, command == Iocb.GET_RECORD);
            case Iocb.PUT_RECORD, Iocb.PUT_CHARACTERS -> put(iocb, file, command == Iocb.PUT_RECORD);
            case Iocb.CLOSE -> {
                channels[iocb.number()] = null;
                iocb.set(ICHID, Iocb.FREE);
                file.flush();
            }
            case Iocb.STATUS -> {}
            case Iocb.POINT -> file.seek(iocb.word(ICAX3) << 8 | iocb.get(ICAX5));
            case Iocb.NOTE -> {
                iocb.setWord(ICAX3, file.position() >> 8);
                iocb.set(ICAX5, file.position());
            }
            default -> channel.device().command(command, fileName(iocb));
        }
    }

    private void get(Iocb iocb, OpenFile file, boolean toEol) throws CioError {
        int buffer = iocb.word(ICBAL);
        int length = iocb.word(ICBLL);
        int count = 0;
        try {
            int value = length == 0 ? file.read() : -1;
            while (count < length && !(toEol && value == Atascii.EOL)) {
                value = file.read();
                guest.poke(buffer + count++, value);
            }
            guest.cpu().setA(value);
            if (toEol && length > 0 && value != Atascii.EOL) {
                while (value != Atascii.EOL) {
                    value = file.read();
                }
                guest.poke(buffer + length - 1, Atascii.EOL);
                throw new CioError(CioError.TRUNCATED_RECORD);
            }
        } finally {
            iocb.setWord(ICBLL, count);
        }
    }

    private void put(Iocb iocb, OpenFile file, boolean toEol) throws CioError {
        int buffer = iocb.word(ICBAL);
        int length = iocb.word(ICBLL);
        if (length == 0) {
            file.write(guest.cpu().a());
            return;
        }
        int count = 0;
        try {
            int value = -1;
            for (; count < length && !(toEol && value == Atascii.EOL); count++) {
                value = guest.peek(buffer + count);
                file.write(value);
            }
            if (toEol && value != Atascii.EOL) {
                file.write(Atascii.EOL);
            }
        } finally {
            iocb.setWord(ICBLL, count);
        }
    }

    private static String fileName(Iocb iocb) throws CioError {
        String filespec = iocb.filespec();
        int colon = filespec.indexOf(':');
        if (colon < 1 || colon > 2) {
            throw new CioError(CioError.BAD_NAME);
        }
        return filespec.substring(colon + 1);
    }

    private record Channel(char letter, FileDevice device, OpenFile file) {}
}
