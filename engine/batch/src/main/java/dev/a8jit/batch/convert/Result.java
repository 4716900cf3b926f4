package dev.a8jit.batch.convert;

import dev.a8jit.machine.MachineBuilder;
import dev.a8jit.media.MediaFile;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** What the conversion of one source found, made and lost. Each remark is one line for the user. */
public final class Result {
    private final Supplier<MachineBuilder> machines;
    private final Set<String> found = new LinkedHashSet<>();
    private final Set<String> lost = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<Output> outputs = new ArrayList<>();
    private boolean damaged;

    public Result(Supplier<MachineBuilder> machines) {
        this.machines = machines;
    }

    /** A new builder with the user's machine flags and no media, for a conversion that has to run its source. */
    public MachineBuilder machine() {
        return machines.get();
    }

    /** Says what the source is or holds. */
    public void found(String remark) {
        found.add(remark);
    }

    /** Says what the target format cannot hold. */
    public void lost(String remark) {
        lost.add(remark);
    }

    /** Says what could not be read from the source. The outputs are still written, and the item fails. */
    public void damaged(String remark) {
        lost.add(remark);
        damaged = true;
    }

    /** Says what is odd, though nothing is lost. */
    public void warn(String remark) {
        warnings.add(remark);
    }

    /** Adds the source's one result. */
    public void make(byte[] content) {
        make(List.of(), content);
    }

    /** Adds one of the source's files or programs. Its name is made safe and unique when it is written. */
    public void make(List<String> path, byte[] content) {
        make(new Output(path, out -> out.write(content)));
    }

    public void make(Output output) {
        outputs.add(output);
    }

    public List<String> found() {
        return List.copyOf(found);
    }

    public List<String> lost() {
        return List.copyOf(lost);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public List<Output> outputs() {
        return List.copyOf(outputs);
    }

    public boolean isDamaged() {
        return damaged;
    }

    /** Does a step of a chain: its remarks are added to these, and its outputs are returned instead. */
    public List<Output> step(Conversion conversion, MediaFile source) {
        int first = outputs.size();
        try {
            conversion.convert(source, this);
            return List.copyOf(outputs.subList(first, outputs.size()));
        } finally {
            outputs.subList(first, outputs.size()).clear();
        }
    }
}
