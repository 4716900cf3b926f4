package dev.a8jit.batch.internal.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.a8jit.media.MediaException;
import dev.a8jit.media.MediaFile;
import dev.a8jit.media.internal.basic.BasicProgram;
import dev.a8jit.media.internal.dos.StoredFile;
import dev.a8jit.media.internal.dos.Volume;
import java.util.BitSet;
import java.util.List;

/** Recognises the usual way to start a BASIC program from a disk: a small AUTORUN.SYS that types RUN "D:NAME". */
final class BasicDisk {
    /** A larger one is a program in its own right, such as an interpreter that brings its own BASIC. */
    private static final int LARGEST_STARTER = 1024;

    private BasicDisk() {}

    static boolean startsABasicProgram(MediaFile medium) {
        if (!medium.kind().isDisk()) {
            return false;
        }
        List<StoredFile> files;
        try {
            files = Volume.read(medium.readDisk(warning -> {}), new BitSet())
                    .map(Volume::files)
                    .orElse(List.of());
        } catch (MediaException leftToTheMachine) {
            return false;
        }
        boolean hasStarter = false;
        boolean hasProgram = false;
        for (StoredFile file : files) {
            hasStarter |= file.name().equals("AUTORUN.SYS") && file.length() <= LARGEST_STARTER && typesRun(file);
            hasProgram |= BasicProgram.hasHeader(file.content());
        }
        return hasStarter && hasProgram;
    }

    /** Many starters count down through the command, and so hold it backwards. */
    private static boolean typesRun(StoredFile starter) {
        String text = new String(starter.content(), ISO_8859_1).replace(" ", "");
        return text.contains("RUN\"D") || text.contains("D\"NUR");
    }
}
