package dev.a8jit.batch.internal.testing;

import dev.a8jit.batch.MachineSpec;
import dev.a8jit.machine.BasicMode;
import dev.a8jit.machine.Expansion;
import dev.a8jit.machine.Model;
import dev.a8jit.machine.SioMode;
import dev.a8jit.machine.VideoStandard;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The machines on which to try a title that has failed. */
final class OtherMachines {
    private OtherMachines() {}

    /** Each computer under each video standard, the least changed first; then BASIC on, and exact serial I/O. */
    static List<MachineSpec> than(MachineSpec asked) {
        VideoStandard otherVideo = asked.video() == VideoStandard.PAL ? VideoStandard.NTSC : VideoStandard.PAL;
        BasicMode basic = asked.basicMode();
        List<MachineSpec> machines = new ArrayList<>();
        machines.add(asked.on(asked.model(), asked.expansion(), otherVideo, basic, asked.sio()));
        for (VideoStandard video : List.of(asked.video(), otherVideo)) {
            for (Model model : Model.values()) {
                machines.add(asked.on(model, Expansion.NONE, video, basic, asked.sio()));
            }
            machines.add(asked.on(Model.XE, Expansion.RAM_320K, video, basic, asked.sio()));
            machines.add(asked.on(Model.XE, Expansion.RAM_1088K, video, basic, asked.sio()));
        }
        if (asked.basic() != null) {
            machines.add(withBasic(asked));
        }
        machines.add(asked.on(asked.model(), asked.expansion(), asked.video(), basic, SioMode.EXACT));
        Set<List<String>> tried = new HashSet<>(List.of(asked.flags()));
        machines.removeIf(machine -> machine.conflict().isPresent() || !tried.add(machine.flags()));
        return machines;
    }

    static MachineSpec withBasic(MachineSpec spec) {
        return spec.on(spec.model(), spec.expansion(), spec.video(), BasicMode.ON, spec.sio());
    }

    /** Such as "xe 320k ntsc, BASIC on". */
    static String describe(MachineSpec spec) {
        return MachineSpec.word(spec.model())
                + (spec.expansion() == Expansion.NONE ? "" : " " + MachineSpec.word(spec.expansion()))
                + " " + MachineSpec.word(spec.video())
                + (spec.basicMode() == BasicMode.ON ? ", BASIC on" : "")
                + (spec.sio() == SioMode.EXACT ? ", exact SIO" : "");
    }
}
