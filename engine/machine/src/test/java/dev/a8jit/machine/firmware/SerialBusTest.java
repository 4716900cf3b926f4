package dev.a8jit.machine.firmware;

import static dev.a8jit.machine.firmware.Guest.BUFFER;
import static dev.a8jit.machine.firmware.Guest.name;
import static org.assertj.core.api.Assertions.assertThat;

import dev.a8jit.internal.assembler.Program;
import dev.a8jit.media.disk.Density;
import dev.a8jit.media.disk.DiskImage;

/** The resident disk handler, and SIO under it. */
class SerialBusTest {
    private static final String SECTOR = Disks.noise(128);

    private Guest guest;

    /** D1: has SECTOR in sector 700; D2: is write-protected; D3: has 256-byte sectors. */
    private void start(Os os) {
        DiskImage first = new DiskImage(Density.SINGLE);
        first.write(700, Disks.bytes(SECTOR));
        DiskImage second = new DiskImage(Density.SINGLE);
        second.setWriteProtected(true);
        guest = Guest.on(os.machine()
                .insert(Disks.medium(first))
                .insert(Disks.medium(second))
                .insert(Disks.medium(new DiskImage(Density.DOUBLE))));
    }

    private void request(int unit, char command, int sector) {
        guest.set("DUNIT", unit);
        guest.set("DCOMND", command);
        guest.setWord(name("DBUFLO"), BUFFER);
        guest.setWord(name("DAUX1"), sector);
    }

    private int disk(int unit, char command, int sector) {
        request(unit, command, sector);
        return status(guest.call(name("DSKINV"), 0, 0, 0));
    }

    private int sio(int unit, char command, int sector, int direction, int length) {
        request(unit, command, sector);
        guest.set("DDEVIC", 0x31);
        guest.set("DSTATS", direction);
        guest.set("DTIMLO", 2);
        guest.setWord(name("DBYTLO"), length);
        return status(guest.call(name("SIOV"), 0, 0, 0));
    }

    private int status(Guest.Registers registers) {
        assertThat(guest.get("DSTATS")).isEqualTo(registers.status());
        assertThat(registers.negative()).isEqualTo(registers.status() >= 0x80);
        assertThat(guest.get("CRITIC")).isZero();
        assertThat(guest.get("POKMSK")).isEqualTo(0xC0);
        return registers.status();
    }

    @OnEach
    void getsAndPutsSectors(Os os) {
        start(os);

        assertThat(disk(1, 'R', 700)).isEqualTo(1);
        assertThat(guest.read(BUFFER, 129)).isEqualTo(SECTOR + "\0");
        assertThat(new int[] {guest.get("DDEVIC"), guest.word("DBYTLO")}).containsExactly(0x31, 128);
        assertThat(disk(1, 'P', 5)).isEqualTo(1);
        assertThat(disk(1, 'W', 720)).isEqualTo(1);
        assertThat(Disks.text(guest.machine.disk(1).read(5))).isEqualTo(SECTOR);
        assertThat(Disks.text(guest.machine.disk(1).read(720))).isEqualTo(SECTOR);
    }

    @OnEach
    void statusGoesToDvstat(Os os) {
        start(os);

        assertThat(disk(2, 'S', 0)).isEqualTo(1);

        assertThat(guest.get("DVSTAT") & 0x08).as("write-protected").isNotZero();
        assertThat(new int[] {guest.word("DBUFLO"), guest.word("DBYTLO")}).containsExactly(name("DVSTAT"), 4);
        assertThat(guest.get("DSKTIM")).isEqualTo(guest.machine.peek(name("DVSTAT") + 2));
    }

    @OnEach
    void formatClearsTheDiskAndCountsBadSectors(Os os) {
        start(os);

        assertThat(disk(1, '!', 0)).isEqualTo(1);

        assertThat(guest.word(BUFFER)).isEqualTo(0xFFFF);
        assertThat(guest.word("DBYTLO")).isEqualTo(os.isOurs() ? 0 : 128);
        assertThat(guest.machine.disk(1).read(700)).containsOnly(0);
    }

    @OnEach
    void movesFramesOfAnyLength(Os os) {
        start(os);
        guest.write(BUFFER, Disks.noise(256));

        assertThat(sio(3, 'P', 9, 0x80, 256)).isEqualTo(1);
        guest.write(BUFFER, "\0".repeat(256));
        assertThat(sio(3, 'R', 9, 0x40, 256)).isEqualTo(1);

        assertThat(guest.read(BUFFER, 256)).isEqualTo(Disks.noise(256));
    }

    @OnEach
    void eachFaultHasItsStatus(Os os) {
        start(os);

        assertThat(disk(4, 'R', 1)).as("no drive").isEqualTo(0x8A);
        assertThat(disk(1, 'R', 721)).as("no such sector").isEqualTo(0x8B);
        assertThat(disk(2, 'W', 1)).as("write-protected").isEqualTo(0x90);
        assertThat(sio(1, 'R', 700, 0x40, 127))
                .as("a data byte taken for the checksum")
                .isEqualTo(0x8F);
        assertThat(sio(1, 'R', 700, 0x40, 129)).as("a frame that ends early").isEqualTo(0x8A);
        assertThat(disk(1, 'R', 700)).isEqualTo(1);
    }

    @OnEach
    void anUnansweredCommandIsSent28Times(Os os) {
        start(os);
        Program counter = guest.load("inc count\njmp " + guest.word("VSEROC") + "\ncount: .byte 0");
        guest.setWord(name("VSEROC"), Guest.CODE);

        disk(4, 'S', 0);

        assertThat(guest.machine.peek(counter.label("count"))).isEqualTo(28);
    }

    @OnEach
    void breakEndsATransfer(Os os) {
        start(os);
        guest.play("10 type {BREAK}");

        assertThat(disk(4, 'R', 1)).isEqualTo(0x80);
        assertThat(disk(1, 'R', 700)).isEqualTo(1);
    }
}
