package dev.a8jit.machine.internal.cio;

import dev.a8jit.machine.internal.state.Derived;
import dev.a8jit.machine.internal.state.State;

/** A device that gives one file under any name. BASIC reads its program from it, so that no DOS is needed. */
final class SingleFile extends FileDevice {
    @Derived
    private final byte[] content;

    SingleFile(byte[] content) {
        this.content = content;
    }

    @Override
    OpenFile open(String name, int mode) throws CioError {
        if (mode != READ) {
            throw new CioError(CioError.READ_ONLY);
        }
        return new OpenFile(content, true, null);
    }

    @Override
    void command(int command, String name) throws CioError {
        if (command != Iocb.STATUS) {
            throw new CioError(CioError.BAD_DEVICE_COMMAND);
        }
    }

    @Override
    OpenFile resume(String name) {
        return new OpenFile(content, true, null);
    }

    @Override
    void transfer(State state) {
        // The file is one of the machine's media.
    }
}
