package dev.a8jit.batch;

import dev.a8jit.machine.BasicMode;
import dev.a8jit.machine.Engine;
import dev.a8jit.machine.Expansion;
import dev.a8jit.machine.Machine;
import dev.a8jit.machine.MachineBuilder;
import dev.a8jit.machine.Model;
import dev.a8jit.machine.SioMode;
import dev.a8jit.machine.VideoStandard;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The machine flags as data that can be sent to another process.
 *
 * @param os null for the built-in one
 */
public record MachineSpec(
        Model model,
        Expansion expansion,
        boolean stereo,
        VideoStandard video,
        @Nullable HostPath os,
        @Nullable HostPath basic,
        BasicMode basicMode,
        Engine engine,
        SioMode sio,
        @Nullable String cartridgeType,
        long seed,
        boolean keepRunning)
        implements Serializable {

    /** What no flags give. */
    public static final MachineSpec DEFAULT = new MachineSpec(
            Model.XL,
            Expansion.NONE,
            false,
            VideoStandard.PAL,
            null,
            null,
            BasicMode.AUTO,
            Engine.JIT,
            SioMode.FAST,
            null,
            0,
            false);

    private static final int XL_OS_SIZE = 16 * 1024;

    /** The name of a setting's value in flags, suites and reports. */
    public static String word(Enum<?> value) {
        String name = value.name().toLowerCase(Locale.ROOT);
        return value instanceof Model || value instanceof Expansion ? name.substring(name.indexOf('_') + 1) : name;
    }

    /** The same settings on another computer. */
    public MachineSpec on(
            Model newModel, Expansion newExpansion, VideoStandard newVideo, BasicMode newBasicMode, SioMode newSio) {
        return new MachineSpec(
                newModel,
                newExpansion,
                stereo,
                newVideo,
                os,
                basic,
                newBasicMode,
                engine,
                newSio,
                cartridgeType,
                seed,
                keepRunning);
    }

    /** Why these settings make no machine, if they make none: an 800 takes neither extra memory nor a 16K OS. */
    public Optional<String> conflict() {
        if (model == Model.ATARI_800 && expansion != Expansion.NONE) {
            return Optional.of("the 800 takes no extra memory");
        }
        boolean xlOs = os != null && os.path().toFile().length() == XL_OS_SIZE;
        return model == Model.ATARI_800 && xlOs ? Optional.of("the 800 takes no 16K OS") : Optional.empty();
    }

    /** A new builder, which has no media yet. */
    public MachineBuilder builder() {
        MachineBuilder builder = Machine.builder()
                .model(model)
                .expansion(expansion)
                .secondPokey(stereo)
                .video(video)
                .engine(engine)
                .sio(sio)
                .basicMode(basicMode)
                .seed(seed)
                .keepRunning(keepRunning);
        if (os != null) {
            builder.os(os.path());
        }
        if (basic != null) {
            builder.basic(basic.path());
        }
        if (cartridgeType != null) {
            builder.cartridgeType(cartridgeType);
        }
        return builder;
    }

    /** The words of a command line that asks for this machine. The engine is left out: it changes no result. */
    public List<String> flags() {
        List<String> words = new ArrayList<>();
        flag(words, "--machine", model, DEFAULT.model);
        flag(words, "--memory", expansion, DEFAULT.expansion);
        flag(words, "--video", video, DEFAULT.video);
        flag(words, "--os", os == null ? null : os.given(), null);
        flag(words, "--basic", basic == null ? null : basic.given(), null);
        flag(words, "--basic-mode", basicMode, DEFAULT.basicMode);
        flag(words, "--sio", sio, DEFAULT.sio);
        flag(words, "--cart-type", cartridgeType, null);
        flag(words, "--seed", seed, DEFAULT.seed);
        if (stereo) {
            words.add("--stereo");
        }
        if (keepRunning) {
            words.add("--keep-running");
        }
        return words;
    }

    /** For a {@link Task#fingerprint}. */
    public String fingerprint() {
        return flags() + word(engine) + (os == null ? "" : os.stamp()) + (basic == null ? "" : basic.stamp());
    }

    private static void flag(List<String> words, String flag, @Nullable Object value, @Nullable Object usual) {
        if (value != null && !value.equals(usual)) {
            words.add(flag);
            words.add(value instanceof Enum<?> choice ? word(choice) : value.toString());
        }
    }
}
