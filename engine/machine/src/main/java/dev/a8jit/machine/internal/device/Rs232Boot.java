package dev.a8jit.machine.internal.device;

import dev.a8jit.internal.firmware.Firmware;
import dev.a8jit.machine.internal.sio.SioCommand;
import dev.a8jit.machine.internal.sio.SioDevice;
import dev.a8jit.machine.internal.sio.SioReply;
import dev.a8jit.machine.internal.state.State;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** The ways in which the 850 hands out its R: handler: to a poll, or as the boot disk of a machine with no D1:. */
final class Rs232Boot implements SioDevice {

    private static final int READ = 'R';
    private static final int STATUS = 'S';
    private static final int POLL = '?';
    private static final int GET_BOOTER = '!';
    private static final int GET_HANDLER = '&';

    private static final int BOOTER_PAGE = 0x05;
    private static final int BOOTER_INIT_OFFSET = 0x09;
    private static final int SECTOR_SIZE = 128;
    private static final int BOOT_SECTORS = 3;
    private static final int BOOTER_LENGTH = BOOT_SECTORS * SECTOR_SIZE;

    /** The booter as an executable whose INIT routine loads the handler. */
    static byte[] executable() {
        int last = (BOOTER_PAGE << 8) + BOOTER_LENGTH - 1;
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(bytes(0xFF, 0xFF, 0, BOOTER_PAGE, last, last >> 8));
        file.writeBytes(Firmware.rs232Booter());
        file.writeBytes(bytes(0xE2, 0x02, 0xE3, 0x02, BOOTER_INIT_OFFSET, BOOTER_PAGE));
        return file.toByteArray();
    }

    @Override
    public int accept(SioCommand command) {
        int code = command.code();
        boolean wanted = command.device() == DiskDrive.FIRST_ID
                ? code == STATUS || (code == READ && command.aux() >= 1 && command.aux() <= BOOT_SECTORS)
                : command.device() == Interface850.FIRST_ID
                        && (code == POLL || code == GET_BOOTER || code == GET_HANDLER);
        return wanted ? 0 : IGNORE;
    }

    @Override
    public SioReply execute(SioCommand command, byte[] data, long cycle) {
        return SioReply.complete(
                switch (command.code()) {
                    case STATUS -> bytes(0x08, 0, 0x01, 0);
                    case READ ->
                        Arrays.copyOfRange(
                                Firmware.rs232Booter(), (command.aux() - 1) * SECTOR_SIZE, command.aux() * SECTOR_SIZE);
                    case POLL -> booterRequest();
                    case GET_BOOTER -> Firmware.rs232Booter();
                    default -> Firmware.rs232Handler(command.aux1());
                });
    }

    @Override
    public void transfer(State state) {
        // Every answer is a constant.
    }

    /** The device control block with which the computer fetches the booter. */
    private static byte[] booterRequest() {
        return bytes(
                Interface850.FIRST_ID,
                1,
                GET_BOOTER,
                0x40,
                0,
                BOOTER_PAGE,
                2,
                0,
                BOOTER_LENGTH,
                BOOTER_LENGTH >> 8,
                0,
                0);
    }

    private static byte[] bytes(int... values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            bytes[i] = (byte) values[i];
        }
        return bytes;
    }
}
