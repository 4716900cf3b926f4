package dev.a8jit.machine.firmware;

import static dev.a8jit.machine.firmware.Channel.APPEND;
import static dev.a8jit.machine.firmware.Channel.DIRECTORY;
import static dev.a8jit.machine.firmware.Channel.READ;
import static dev.a8jit.machine.firmware.Channel.UPDATE;
import static dev.a8jit.machine.firmware.Channel.WRITE;
import static dev.a8jit.machine.firmware.Guest.EOL;
import static dev.a8jit.machine.firmware.Guest.name;
import static org.assertj.core.api.Assertions.assertThat;

import dev.a8jit.internal.assembler.Program;
import dev.a8jit.machine.SioMode;
import dev.a8jit.machine.firmware.Channel.Reading;
import dev.a8jit.media.disk.Density;
import dev.a8jit.media.dos.Dos2Disk;

class FileManagerTest extends FileManagerFixture {
    /** The manual's figure 5-3: opens a file on IOCB 3, reads records up to its end, and closes it. */
    @OnEach
    void theManualsExampleReadsAFileOfRecords(Dos dos) {
        start(dos, SioMode.EXACT);
        save("D1:TESTER", ("A LINE OF TEXT" + EOL).repeat(20));
        Program program = guest.load("""
                        ldx #$30
                        lda #OPEN
                        sta ICCOM,x
                        lda #<file
                        sta ICBAL,x
                        lda #>file
                        sta ICBAH,x
                        lda #OPNIN
                        sta ICAX1,x
                        lda #0
                        sta ICAX2,x
                        jsr CIOV
                        bmi done
                        lda #GETREC
                        sta ICCOM,x
                        lda #<record
                        sta ICBAL,x
                        lda #>record
                        sta ICBAH,x
                read:   lda #80
                        sta ICBLL,x
                        lda #0
                        sta ICBLH,x
                        jsr CIOV
                        bmi end
                        inc records
                        bne read
                end:    cpy #EOFERR
                        bne done
                        lda #CLOSE
                        sta ICCOM,x
                        jsr CIOV
                done:   rts
                file:   .byte "D1:TESTER", EOL
                records: .byte 0
                record: .res 80
                """);

        assertThat(guest.call(Guest.CODE, 0, 0, 0).status()).isEqualTo(1);
        assertThat(guest.machine.peek(program.label("records"))).isEqualTo(20);
        assertThat(guest.read(program.label("record") + 1, 14)).isEqualTo(" LINE OF TEXT" + EOL);
        assertThat(guest.word("MEMLO")).isLessThan(0x2000);
    }

    @OnEach
    void writesAndReadsFilesOfAwkwardLengths(Dos dos) {
        start(dos);
        for (int length : new int[] {1, 124, 125, 126, 250, 5000}) {
            save("D2:F" + length, Disks.noise(length));

            assertThat(load("D2:F" + length)).isEqualTo(Disks.noise(length));
            assertThat(Disks.content(written(), "F" + length)).isEqualTo(Disks.noise(length));
        }
        assertThat(file.tryOpen("D2:EMPTY", WRITE)).isEqualTo(1);
        assertThat(load("D2:EMPTY")).isEmpty();
    }

    @OnEach
    void theLastByteHasItsOwnStatus(Dos dos) {
        start(dos);
        file.opened("D2:OLD.DAT", READ);

        assertThat(file.get(299).status()).isEqualTo(1);
        assertThat(file.get(1)).isEqualTo(new Reading(3, OLD.substring(299)));
        assertThat(file.get(1).status()).isEqualTo(0x88);
    }

    @OnEach
    void basicCanPutBytesThroughIcptl(Dos dos) {
        start(dos);
        file.opened("D2:NEW", WRITE);
        guest.iocb(0).put("LEAVES PUTCHR IN PAGE ZERO");

        for (char c : Disks.noise(130).toCharArray()) {
            guest.call(file.wordField("ICPTL") + 1, c, file.offset(), 0);
        }
        file.close();

        assertThat(Disks.content(written(), "NEW")).isEqualTo(Disks.noise(130));
    }

    @OnEach
    void aNewFileReplacesTheOldAndAppearsWhenClosed(Dos dos) {
        start(dos);
        Channel output = guest.iocb(2).opened("D2:O*.*", WRITE);
        output.put("NEW");

        assertThat(listing("D2:*.*")).hasSize(1);
        assertThat(file.tryOpen("D2:OLD.DAT", READ)).isEqualTo(0xAA);
        output.close();
        assertThat(Disks.content(written(), "OLD.DAT")).isEqualTo("NEW");
        assertThat(written().freeSectors()).isEqualTo(706);
    }

    @OnEach
    void appendedDataCountsOnceTheFileIsClosed(Dos dos) {
        start(dos);
        file.opened("D2:OLD.DAT", APPEND).put(Disks.noise(400));

        assertThat(Disks.content(Dos2Disk.open(guest.machine.disk(2)), "OLD.DAT"))
                .isEqualTo(OLD);
        file.close();
        assertThat(Disks.content(written(), "OLD.DAT")).isEqualTo(OLD + Disks.noise(400));
        assertThat(file.tryOpen("D2:OLD.DAT", APPEND)).isEqualTo(1);
        assertThat(Disks.content(written(), "OLD.DAT")).isEqualTo(load("D2:OLD.DAT"));
        assertThat(file.tryOpen("D2:NONE", APPEND)).isEqualTo(0xAA);
    }

    @OnEach
    void updateMixesReadsAndWritesButCannotExtend(Dos dos) {
        start(dos);
        file.opened("D2:OLD.DAT", UPDATE).get(120);

        assertThat(file.put("0123456789")).isEqualTo(1);
        assertThat(file.get(168).data()).isEqualTo(OLD.substring(130, 298));
        assertThat(file.put("ABC")).isEqualTo(0x88);
        file.close();

        assertThat(Disks.content(written(), "OLD.DAT"))
                .isEqualTo(OLD.substring(0, 120) + "0123456789" + OLD.substring(130, 298) + "AB");
    }

    @OnEach
    void noteAndPointReturnToAByte(Dos dos) {
        start(dos);
        int first = Disks.entry(disk, "OLD.DAT").firstSector();
        for (int mode : new int[] {READ, UPDATE}) {
            file.opened("D2:OLD.DAT", mode).get(130);

            assertThat(file.command(name("NOTE"))).isEqualTo(1);
            assertThat(new int[] {file.wordField("ICAX3"), file.field("ICAX5")}).containsExactly(first + 1, 5);
            file.get(150);
            assertThat(file.command(name("POINT"))).isEqualTo(1);
            assertThat(file.get(3).data()).isEqualTo(OLD.substring(130, 133));

            file.set("ICAX5", 126);
            assertThat(file.command(name("POINT"))).isEqualTo(0xA6);
            file.close();
        }
        assertThat(file.opened("D2:NEW", WRITE).command(name("POINT"))).isEqualTo(0xAB);
    }

    @OnEach
    void listsTheDirectoryWithWildcards(Dos dos) {
        for (String name : new String[] {"WHO", "WHY.SRC", "WHATEVER.A"}) {
            Disks.add(disk, name, "1");
        }
        start(dos);
        file.special("LOCKFL", "D2:WHO");

        assertThat(listing("D2:*.*"))
                .containsExactly(
                        "* WHO         001",
                        "  WHY     SRC 001",
                        "  WHATEVERA   001",
                        "  OLD     DAT 003",
                        "701 FREE SECTORS");
        assertThat(listing("D2:WH?.*")).hasSize(3);
        assertThat(listing("D2:WH*.?")).hasSize(3);
        assertThat(listing("D2:*.SRC")).hasSize(2);
        assertThat(listing("D2:WHATEVER2.A")).hasSize(2);
        assertThat(load("D2:?LD.* AND MORE")).isEqualTo(OLD);
        file.opened("D2:NONE", DIRECTORY);
        assertThat(file.getRecord(40).data()).isEqualTo("701 FREE SECTORS" + EOL);
        assertThat(file.getRecord(40).status()).isEqualTo(0x88);
    }

    @OnEach
    void aLockedFileCanOnlyBeRead(Dos dos) {
        start(dos);
        assertThat(file.special("STATIS", "D2:OLD.DAT")).isEqualTo(1);
        assertThat(file.special("LOCKFL", "D2:*.*")).isEqualTo(1);
        assertThat(file.special("LOCKFL", "D2:*.*")).isEqualTo(1);

        for (int mode : new int[] {WRITE, APPEND, UPDATE}) {
            assertThat(file.tryOpen("D2:OLD.DAT", mode)).isEqualTo(0xA7);
        }
        for (String command : new String[] {"STATIS", "DELETE", "RENAME"}) {
            assertThat(file.special(command, "D2:OLD.DAT,NEW")).isEqualTo(0xA7);
        }
        assertThat(load("D2:OLD.DAT")).isEqualTo(OLD);
        assertThat(file.special("UNLOCK", "D2:OLD.DAT")).isEqualTo(1);
        assertThat(Disks.entry(written(), "OLD.DAT").locked()).isFalse();
    }

    @OnEach
    void renamesAndDeletesEveryMatch(Dos dos) {
        Disks.add(disk, "A.SRC", "1");
        Disks.add(disk, "BB.SRC", "2");
        start(dos);

        assertThat(file.special("RENAME", "D2:*.SRC,*.TXT")).isEqualTo(1);
        assertThat(Disks.content(written(), "BB.TXT")).isEqualTo("2");
        assertThat(file.special("DELETE", "D2:*.TXT")).isEqualTo(1);
        assertThat(listing("D2:*.*")).containsExactly("  OLD     DAT 003", "704 FREE SECTORS");
        assertThat(Disks.content(written(), "OLD.DAT")).isEqualTo(OLD);
        assertThat(file.special("DELETE", "D2:*.TXT")).isEqualTo(0xAA);
        assertThat(file.special("STATIS", "D2:A.TXT")).isEqualTo(0xAA);
    }

    @OnEach
    void writesSeveralFilesOnTwoDrivesAtOnce(Dos dos) {
        start(dos);
        String[] names = {"D2:ONE", "D1:TWO", "D2:THREE"};
        for (int i = 0; i < names.length; i++) {
            guest.iocb(2 + i).opened(names[i], WRITE);
        }
        for (int i = 0; i < 9; i++) {
            guest.iocb(2 + i % 3).put(Disks.noise(200 + i % 3));
        }
        for (int i = 0; i < names.length; i++) {
            guest.iocb(2 + i).close();
        }

        for (int i = 0; i < names.length; i++) {
            assertThat(load(names[i])).isEqualTo(Disks.noise(200 + i).repeat(3));
        }
        assertThat(written().list()).hasSize(3);
        assertThat(Dos2Disk.open(guest.machine.disk(1)).check()).isEmpty();
    }

    @OnEach
    void formatLeavesAnEmptyDisk(Dos dos) {
        start(dos);

        assertThat(file.special("FORMAT", "D2:")).isEqualTo(1);

        assertThat(listing("D2:*.*")).containsExactly("707 FREE SECTORS");
        assertThat(written().disk().read(360))
                .isEqualTo(Dos2Disk.format(Density.SINGLE).disk().read(360));
    }
}
