package dev.a8jit.cli;

import dev.a8jit.machine.MachineBuilder;
import dev.a8jit.media.internal.file.HostFiles;
import dev.a8jit.media.internal.file.Spool;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The flags that connect the 850's ports to files. */
final class SerialOptions {
    private static final Flag SERIAL_IN = new Flag("--serial-in", "[N=]FILE", "What arrives at the 850's R1:, or RN:.");
    private static final Flag SERIAL_OUT = new Flag("--serial-out", "[N=]FILE", "Save what is sent from R1:, or RN:.");

    static final List<Flag> FLAGS = List.of(SERIAL_IN, SERIAL_OUT);

    private static final int PORTS = 4;
    private static final int MAX_INPUT = 16 << 20;
    private static final String TOO_LARGE = "larger than a serial input's limit of " + (MAX_INPUT >> 20) + " MiB";

    private final List<String> inputs;
    private final List<String> outputs;
    private final Map<Path, Spool> sent = new LinkedHashMap<>();

    SerialOptions(Arguments args) {
        inputs = args.all(SERIAL_IN);
        outputs = args.all(SERIAL_OUT);
    }

    void connect(MachineBuilder builder) {
        for (int port = 1; port <= PORTS; port++) {
            Path input = fileOf(inputs, port);
            Path output = fileOf(outputs, port);
            if (input != null || output != null) {
                Spool sink = new Spool();
                builder.serialPort(
                        port,
                        new ByteArrayInputStream(
                                input == null ? new byte[0] : HostFiles.read(input, MAX_INPUT, TOO_LARGE)),
                        sink);
                if (output != null) {
                    sent.put(output, sink);
                }
            }
        }
    }

    void protect(Outputs files) {
        for (int port = 1; port <= PORTS; port++) {
            files.protect(fileOf(inputs, port));
        }
    }

    void claim(Outputs files) {
        for (int port = 1; port <= PORTS; port++) {
            files.claim(fileOf(outputs, port));
        }
    }

    /** What each output file is to hold. */
    Map<Path, Spool> sent() {
        return sent;
    }

    private static @Nullable Path fileOf(List<String> values, int port) {
        Path file = null;
        for (String value : values) {
            boolean numbered = value.indexOf('=') == 1 && Character.isDigit(value.charAt(0));
            int named = numbered ? value.charAt(0) - '0' : 1;
            if (named < 1 || named > PORTS) {
                throw new UsageException(value + ": the 850 has ports 1 to " + PORTS);
            }
            if (named == port) {
                file = Arguments.toPath(value.substring(numbered ? 2 : 0));
            }
        }
        return file;
    }
}
