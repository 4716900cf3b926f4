package dev.a8jit.batch.internal.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.a8jit.batch.internal.convert.boot.BasicStarter;
import dev.a8jit.media.MediaException;
import dev.a8jit.media.MediaFile;
import dev.a8jit.media.internal.basic.BasicProgram;
import dev.a8jit.media.internal.dos.StoredFile;
import dev.a8jit.media.internal.dos.Volume;
import java.util.BitSet;
import java.util.List;

/** Recognises the usual way to start a BASIC program from a disk: a small AUTORUN.SYS that types RUN "D:NAME". */
public final class BasicDisk {
    /** A larger one is a program in its own right, such as an interpreter that brings its own BASIC. */
    private static final int LARGEST_STARTER = 1024;

    private BasicDisk() {}

    /** Whether the disk is one that convert has made of a BASIC program, and so is sure to want BASIC. */
    public static boolean hasOurStarter(MediaFile medium) {
        for (StoredFile file : filesOn(medium)) {
            if (isStarter(file) && BasicStarter.isOne(file.content())) {
                return true;
            }
        }
        return false;
    }

    static boolean startsABasicProgram(MediaFile medium) {
        List<StoredFile> files = filesOn(medium);
        for (StoredFile file : files) {
            if (isStarter(file)) {
                return BasicStarter.isOne(file.content())
                        || (typesRun(file)
                                && files.stream().anyMatch(other -> BasicProgram.hasHeader(other.content())));
            }
        }
        return false;
    }

    private static boolean isStarter(StoredFile file) {
        return file.name().equals("AUTORUN.SYS") && file.length() <= LARGEST_STARTER;
    }

    private static List<StoredFile> filesOn(MediaFile medium) {
        if (!medium.kind().isDisk()) {
            return List.of();
        }
        try {
            return Volume.read(medium.readDisk(warning -> {}), new BitSet())
                    .map(Volume::files)
                    .orElse(List.of());
        } catch (MediaException leftToTheMachine) {
            return List.of();
        }
    }

    /** Many starters count down through the command, and so hold it backwards. */
    private static boolean typesRun(StoredFile starter) {
        String text = new String(starter.content(), ISO_8859_1).replace(" ", "");
        return text.contains("RUN\"D") || text.contains("D\"NUR");
    }
}
