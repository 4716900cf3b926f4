package dev.a8jit.machine.internal.trace;

import dev.a8jit.machine.internal.host.Guest;
import dev.a8jit.machine.internal.host.Os;
import dev.a8jit.machine.internal.sio.SioCommand;
import dev.a8jit.machine.internal.sio.SioDevice;
import dev.a8jit.machine.internal.sio.SioReply;
import dev.a8jit.media.internal.text.Hex;

/** Logs the frames that devices see, whoever sent them, and the status of each call of the OS's SIO. */
final class SioTrace {
    private static final int SHOWN_BYTES = 8;

    private final Guest guest;
    private final Tracer tracer;

    SioTrace(Guest guest, Tracer tracer) {
        this.guest = guest;
        this.tracer = tracer;
    }

    void install() {
        guest.trapOsRoutine(guest.routineBehind(Os.SIOV), cpu -> {
            String call = describe(guest.sioCommand());
            String buffer = " buffer=" + Hex.address(guest.word(Os.DBUFLO)) + " length=" + guest.word(Os.DBYTLO);
            guest.once(
                    guest.returnAddress(),
                    () -> tracer.log("SIO", "call " + call + buffer + " -> " + Statuses.describe(cpu.y())));
        });
    }

    void commandSeen(SioCommand command, int answer) {
        if (answer == SioDevice.REFUSE) {
            tracer.log("SIO", "frame " + describe(command) + " -> NAK");
        }
    }

    void executed(SioCommand command, byte[] sent, long cycle, SioReply reply) {
        tracer.log(
                cycle,
                "SIO",
                "frame " + describe(command) + bytes(sent) + " -> " + reply.outcome() + bytes(reply.data()));
    }

    private static String describe(SioCommand command) {
        int id = command.device();
        boolean drive = id >= 0x31 && id <= 0x3F;
        boolean namesSector = drive && "RWP".indexOf(command.code()) >= 0;
        String aux = namesSector
                ? " sector " + command.aux()
                : " aux=" + Hex.octet(command.aux1()) + "," + Hex.octet(command.aux2());
        return deviceName(id) + " " + commandName(command.code(), drive) + aux;
    }

    private static String deviceName(int id) {
        if (id > 0x30 && id < 0x40) {
            return "D" + (id - 0x30) + ":";
        }
        if (id >= 0x40 && id < 0x48) {
            return "P" + (id - 0x3F) + ":";
        }
        if (id >= 0x50 && id < 0x54) {
            return "R" + (id - 0x4F) + ":";
        }
        return id == Os.CASSETTE ? "C:" : "device " + Hex.octet(id);
    }

    private static String commandName(int code, boolean drive) {
        String other = "command " + Hex.octet(code);
        return switch (code) {
            case 'R' -> "READ";
            case 'W' -> "WRITE";
            case 'P' -> "PUT";
            case 'S' -> "STATUS";
            case '!' -> drive ? "FORMAT" : other;
            case '"' -> drive ? "FORMAT ENHANCED" : other;
            case 'N' -> drive ? "READ PERCOM" : other;
            case 'O' -> drive ? "WRITE PERCOM" : other;
            default -> other;
        };
    }

    private static String bytes(byte[] data) {
        if (data.length == 0) {
            return "";
        }
        StringBuilder text = new StringBuilder(" [" + data.length + " bytes:");
        for (int i = 0; i < Math.min(data.length, SHOWN_BYTES); i++) {
            text.append(' ').append(Hex.digits(data[i]));
        }
        return text + (data.length > SHOWN_BYTES ? " ...]" : "]");
    }
}
