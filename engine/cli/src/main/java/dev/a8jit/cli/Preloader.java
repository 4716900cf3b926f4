package dev.a8jit.cli;

import java.util.List;

/** Sets up the classes that every run needs and that take longest, on a second core while the command is read. */
final class Preloader extends Thread {
    /** By name, since they are other modules' own. They come in the order in which a run first needs them. */
    static final List<String> CLASSES = List.of(
            "dev.a8jit.machine.internal.firmware.OsMap$Xl",
            "dev.a8jit.internal.jit.isa.Opcode",
            "dev.a8jit.internal.jit.FastInterpreter$ForDispatcher",
            "dev.a8jit.machine.internal.firmware.BasicMap");

    private Preloader() {
        super("a8jit-preloader");
        setDaemon(true);
    }

    static void begin() {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            new Preloader().start();
        }
    }

    @Override
    public void run() {
        try {
            for (String name : CLASSES) {
                Class.forName(name);
            }
        } catch (ClassNotFoundException renamed) {
            throw new IllegalStateException(renamed);
        }
    }
}
