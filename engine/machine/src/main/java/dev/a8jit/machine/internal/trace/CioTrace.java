package dev.a8jit.machine.internal.trace;

import dev.a8jit.internal.jit.Cpu;
import dev.a8jit.machine.internal.cio.Iocb;
import dev.a8jit.machine.internal.host.Guest;
import dev.a8jit.machine.internal.host.Os;
import dev.a8jit.media.internal.text.Atascii;
import dev.a8jit.media.internal.text.Hex;

/** Logs each call of CIO, and then its status. CIO is guest code, so traps do the watching. */
final class CioTrace {
    private static final int SHOWN_BYTES = 40;
    private static final int HATABS_LENGTH = 36;

    private final Guest guest;
    private final Tracer tracer;

    CioTrace(Guest guest, Tracer tracer) {
        this.guest = guest;
        this.tracer = tracer;
    }

    void install() {
        guest.trapOsRoutine(guest.routineBehind(Os.CIOV), this::called);
    }

    private void called(Cpu cpu) {
        if (!Iocb.isOffset(cpu.x())) {
            tracer.log("CIO", "X=" + Hex.octet(cpu.x()) + " is not an IOCB");
            return;
        }
        Iocb iocb = new Iocb(guest, cpu.x());
        int command = iocb.command();
        String call = "#" + iocb.number() + " " + device(iocb) + name(command);
        tracer.log("CIO", call + arguments(iocb, command));
        guest.once(guest.returnAddress(), () -> {
            boolean got = command == Iocb.GET_RECORD || command == Iocb.GET_CHARACTERS;
            tracer.log("CIO", call + " -> " + Statuses.describe(cpu.y()) + (got ? data(iocb, command) : ""));
        });
    }

    private String device(Iocb iocb) {
        int handler = iocb.get(Iocb.ICHID);
        return handler < HATABS_LENGTH ? Atascii.toUnicode(guest.peek(Os.HATABS + handler)) + ": " : "";
    }

    private String arguments(Iocb iocb, int command) {
        String buffer = " buffer=" + Hex.address(iocb.word(Iocb.ICBAL)) + " length=" + iocb.word(Iocb.ICBLL);
        String aux = " aux=" + Hex.octet(iocb.get(Iocb.ICAX1)) + "," + Hex.octet(iocb.get(Iocb.ICAX2));
        return switch (command) {
            case Iocb.GET_RECORD, Iocb.GET_CHARACTERS -> buffer;
            case Iocb.PUT_RECORD, Iocb.PUT_CHARACTERS -> buffer + data(iocb, command);
            case Iocb.CLOSE -> "";
            default -> (iocb.get(Iocb.ICHID) == Iocb.FREE ? " \"" + iocb.filespec() + "\"" : "") + aux;
        };
    }

    private String data(Iocb iocb, int command) {
        int length = iocb.word(Iocb.ICBLL);
        if (length == 0) {
            return " A=" + Hex.octet(guest.cpu().a());
        }
        StringBuilder text = new StringBuilder(" \"");
        for (int i = 0; i < Math.min(length, SHOWN_BYTES); i++) {
            int code = guest.peek(iocb.word(Iocb.ICBAL) + i);
            text.append(code == Atascii.EOL ? "{EOL}" : String.valueOf(Atascii.toUnicode(code)));
            if (code == Atascii.EOL && command == Iocb.PUT_RECORD) {
                return text + "\"";
            }
        }
        return text + (length > SHOWN_BYTES ? "\"..." : "\"");
    }

    private static String name(int command) {
        return switch (command) {
            case Iocb.OPEN -> "OPEN";
            case Iocb.GET_RECORD -> "GET RECORD";
            case Iocb.GET_CHARACTERS -> "GET CHARACTERS";
            case Iocb.PUT_RECORD -> "PUT RECORD";
            case Iocb.PUT_CHARACTERS -> "PUT CHARACTERS";
            case Iocb.CLOSE -> "CLOSE";
            case Iocb.STATUS -> "STATUS";
            case 0x11 -> "DRAW";
            case 0x12 -> "FILL";
            case Iocb.RENAME -> "RENAME";
            case Iocb.DELETE -> "DELETE";
            case Iocb.LOCK -> "LOCK";
            case Iocb.UNLOCK -> "UNLOCK";
            case Iocb.POINT -> "POINT";
            case Iocb.NOTE -> "NOTE";
            case 0xFE -> "FORMAT";
            default -> "SPECIAL " + Hex.octet(command);
        };
    }
}
