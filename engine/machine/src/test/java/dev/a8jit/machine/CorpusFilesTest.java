package dev.a8jit.machine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.a8jit.media.MediaFile;
import dev.a8jit.media.internal.basic.Listing;
import dev.a8jit.media.internal.basic.ProgramText;
import dev.a8jit.media.internal.basic.Tokenizer;
import dev.a8jit.media.internal.dos.StoredFile;
import dev.a8jit.media.internal.dos.Volume;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The corpus's disks against its manifest, and our BASIC tokens against a real BASIC. */
class CorpusFilesTest {
    @TempDir
    Path folder;

    private static Volume volume(String disk) {
        return Volume.read(MediaFile.open(Corpus.file(disk)).get(0).readDisk(warning -> {}), new BitSet())
                .orElseThrow();
    }

    private static String digest(Volume volume) {
        List<String> digests = volume.files().stream()
                .filter(file -> !file.isDirectory())
                .map(file -> Corpus.sha256(file.content()))
                .sorted()
                .toList();
        return digests.size() + ":" + Corpus.digest(String.join("", digests));
    }

    private static MachineBuilder withBasic() {
        return Machine.builder().basic(Corpus.file("firmware/altirra_basic_1.59.rom"));
    }

    private byte[] listedByBasic(byte[] program) throws IOException {
        Files.write(folder.resolve("P.BAS"), program);
        Machine machine =
                withBasic().basicMode(BasicMode.ON).hostFolder('H', folder).build();
        machine.type("LOAD \"H:P.BAS\"{RETURN}LIST \"H:P.LST\":? 6*7{RETURN}");
        assertThat(machine.run(Until.seconds(200).orText("42")).stop()).isEqualTo(StopReason.TEXT);
        return Files.readAllBytes(folder.resolve("P.LST"));
    }

    @Test
    void everyDiskExtractsToItsFiles() throws IOException {
        Map<String, String> expected = Corpus.column("files");
        assertThat(expected).isNotEmpty();
        expected.forEach(
                (disk, files) -> assertThat(digest(volume(disk))).as(disk).isEqualTo(files));
    }

    @ParameterizedTest
    @CsvSource({
        "atrcopy_container_dos_dd_test1.atr.gz, atrcopy_dos_dd_test1.atr",
        "atrcopy_container_dos_ed_test1.atr.gz, atrcopy_dos_ed_test1.atr",
        "atrcopy_container_dos_sd_test1.atr.gz, atrcopy_dos_sd_test1.atr",
        "omnivore_dos_sd_test1.xfd, atrcopy_dos_sd_test1.atr",
        "omnivore_mydos_sd_mydos4534.dcm.gz, omnivore_mydos_sd_mydos4534.dcm"
    })
    void otherFormsOfADiskHoldTheSameFiles(String other, String plain) {
        assertThat(digest(volume("disk/" + other))).isEqualTo(digest(volume("disk/" + plain)));
    }

    @ParameterizedTest
    @CsvSource({
        "omnivore_mydos_dd_bm301318.dcm, MyDOS, 28",
        "omnivore_mydos_dd_bm301419.dcm, MyDOS, 6",
        "omnivore_mydos_sd_mydos4534.dcm, MyDOS, 2",
        "fujinet_atxtest.atx, DOS 1, 5"
    })
    void disksWithNoDigestHaveWholeFiles(String disk, String system, int files) {
        Volume volume = volume("disk/" + disk);
        assertThat(volume.system()).isEqualTo(system);
        assertThat(volume.files()).map(StoredFile::damage).hasSize(files).containsOnlyNulls();
        assertThat(volume.oddities()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"basicparser_sample1", "feudal_original", "mydos_bmenu", "redir", "t7", "weihnachtsgruss"})
    void listingsAgreeWithBasicsOwnAndTokeniseBack(String name) throws IOException {
        byte[] program = Files.readAllBytes(Corpus.file("basic/" + name + ".bas"));
        byte[] listing = ProgramText.of(program, null).atascii();
        assertThat(listing).isEqualTo(listedByBasic(program));
        assertThat(listedByBasic(Tokenizer.tokenize(listing, warning -> {}))).isEqualTo(listing);
    }

    @Test
    void aListingTokenisesToWhatAtariBasicSaved() throws IOException {
        byte[] listing = Listing.toAtascii(Files.readAllBytes(Corpus.file("basic/weihnachtsgruss.lst")));
        assertThat(Corpus.file("basic/weihnachtsgruss.bas"))
                .hasBinaryContent(Tokenizer.tokenize(listing, warning -> {}));
    }

    @Test
    void aTurboBasicProgramIsListedWhole() throws IOException {
        ProgramText text = ProgramText.of(Files.readAllBytes(Corpus.file("basic/feudal_turbobasic.bas")), null);
        assertThat(text.lineCount()).isEqualTo(140);
        assertThat(text.damage()).isEmpty();
        assertThat(text.listing()).contains("ENDPROC", "FOR C=%1 TO 30");
    }

    @Test
    void whatWeTokeniseRunsAndListsAsBasicWouldHaveIt() throws IOException {
        String listing = """
                10 DIM A$(9),M(2,2):A$="AB":A$(LEN(A$)+1)=CHR$(67):M(1,2)=-2*-2
                20 FOR I=1 TO 5 STEP 2:READ X:T=T+X*I:NEXT I:ON T>0 GOSUB 90
                30 IF A$<>"ABC" OR NOT T THEN 80
                40 IF T:DPOKE $600,258:ELSE:STOP:ENDIF
                50 ? A$(2,3);M(1,2);",";T;",";PEEK(1536)&3;",";1E-3;",";1.5E20;" OK"
                80 END
                90 T=T+.5:RETURN:DATA 1,2,3
                """;
        byte[] program = Tokenizer.tokenize(Listing.toAtascii(listing.getBytes(StandardCharsets.UTF_8)), warning -> {});
        Machine machine = withBasic().insert("p.bas", program).build();
        machine.run(Until.seconds(20).orText("OK"));
        assertThat(machine.printedText()).contains("BC4,22.5,2,1.0E-03,1.5E+20 OK");
        assertThat(ProgramText.of(program, null).atascii()).isEqualTo(listedByBasic(program));
    }
}
