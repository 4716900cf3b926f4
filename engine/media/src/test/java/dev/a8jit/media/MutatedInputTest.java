package dev.a8jit.media;

import static dev.a8jit.media.Mutation.assertHandled;
import static dev.a8jit.media.Mutation.mutate;

import dev.a8jit.media.disk.Atr;
import dev.a8jit.media.disk.Density;
import dev.a8jit.media.dos.Dos2Disk;
import dev.a8jit.media.dos.FileName;
import dev.a8jit.media.internal.cartridge.CartridgeImage;
import dev.a8jit.media.internal.executable.Executable;
import java.util.Arrays;
import java.util.HexFormat;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A parser may accept damaged input or refuse it with a message, and do nothing else. */
class MutatedInputTest {
    private static final int VTOC_OFFSET = 16 + 359 * 128;

    @Property(seed = "1", tries = 300)
    void executables(@ForAll long seed) {
        byte[] file = HexFormat.of().parseHex("FFFF00200220A90060FFFFE202E3020020E002E1020020");
        assertHandled(mutate(file, 0, file.length, seed), bytes -> Executable.read(bytes, warning -> {}));
    }

    @Property(seed = "2", tries = 200)
    void cartridges(@ForAll long seed) {
        byte[] file = Arrays.copyOf(HexFormat.of().parseHex("4341525400000001"), 16 + 8192);
        assertHandled(mutate(file, 4, 12, seed), bytes -> CartridgeImage.readCar(bytes, warning -> {}));
    }

    @Property(seed = "3", tries = 400)
    void disksAndTheirFileSystems(@ForAll long seed) {
        Dos2Disk original = Dos2Disk.format(Density.ENHANCED);
        original.add(FileName.parse("A"), new byte[300]);
        byte[] file = Atr.write(original.disk());
        int[][] areas = {{2, 6}, {16 + 3 * 128 + 125, 3}, {VTOC_OFFSET, 6}, {VTOC_OFFSET + 128, 21}};
        int[] area = areas[Math.floorMod(seed, areas.length)];
        assertHandled(mutate(file, area[0], area[1], seed), bytes -> {
            Dos2Disk disk = Dos2Disk.open(Atr.read(bytes, warning -> {}));
            disk.check();
            disk.add(FileName.parse("B"), new byte[200]);
            disk.list().forEach(disk::read);
            disk.list().forEach(disk::remove);
        });
    }
}
