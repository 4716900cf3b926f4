package dev.a8jit.media.internal.basic;

import static dev.a8jit.media.internal.basic.Programs.list;
import static dev.a8jit.media.internal.basic.Programs.tokenize;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.a8jit.media.Mutation;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TokenizerTest {
    @Test
    void aProgramIsSavedAsItsPointersAndTables() {
        assertThat(HexFormat.of().withUpperCase().formatHex(tokenize("10 FOR I=1 TO 100:PRINT A$:NEXT I")))
                .isEqualTo("0000000103010401140133013901" + "C941A400" + "0000000000000000" + "8001000000000000"
                        + "0A001F" + "1708802D0E400100000000190E41010000000014" + "1B208114" + "1F098016"
                        + "008006063416");
    }

    @Property(seed = "1", tries = 200)
    void aListingComesBack(@ForAll long seed) {
        String listing = Programs.random(Mutation.random(seed));
        assertThat(list(tokenize(listing))).isEqualTo(listing);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1FORI=1TO9STEP2:G.1:GR.0:.X|1 FOR I=1 TO 9 STEP 2:GOTO 1:GRAPHICS 0:REM X",
                "1 print \"a\";b : rem c|1 PRINT \"a\";B:REM c",
                "1 LETTER=NOTE|1 LET TER= NOT E",
                "1 POINTS=1:DIR=2:|1 POINTS=1:DIR=2",
                "1 ? \"OPEN|1 ? \"OPEN\"",
                "1 ? .5,1E9,1E11,1e-4,00.0123456789123|1 ? 0.5,1000000000,1.0E+11,1E-04,0.0123456789",
                "1 ? 123456789012,1.23456789999,1E-99|1 ? 1.23456789E+11,1.23456789,0",
                "1 IF A:DPOKE $f,BUMP(1,$100)&3:ENDIF:X=1|1 IF A:DPOKE $0F,BUMP(1,$0100)&3:ENDIF :X=1",
                "1 ERROR-   GOTO|1 ERROR-   GOTO"
            })
    void linesAreReadAsBasicReadsThem(String typed, String listed) {
        assertThat(list(tokenize(typed))).isEqualTo(listed + "\n");
    }

    @Test
    void linesAreSortedReplacedAndDeletedAsByEnter() {
        List<String> warnings = new ArrayList<>();
        byte[] program = Tokenizer.tokenize(Programs.atascii("NEW\n3 ?3\n1 ?1\n\n2 ?2\n3 ?4\n2\n"), warnings::add);
        assertThat(list(program)).isEqualTo("1 ? 1\n3 ? 4\n");
        assertThat(warnings)
                .containsExactly(
                        "line 1 of the text has no number, so it is a command and is left out",
                        "line 3 is given twice, and the later one holds");
    }

    @Test
    void aFunctionOfAltirraBasicIsAnArrayOnlyIfItIsDimensioned() {
        assertThat(ProgramText.of(tokenize("1 ? HSTICK(0)"), null).dialect()).isEqualTo(Dialect.ALTIRRA);
        assertThat(ProgramText.of(tokenize("1 DIM HSTICK(1):? HSTICK(0)"), null).dialect())
                .isEqualTo(Dialect.ATARI);
    }

    @Test
    void aLineFeedInAStringOfAnAtasciiListingIsKept() {
        byte[] listing = "10 ? \"A\nB\"\u009B".getBytes(ISO_8859_1);
        byte[] program = Tokenizer.tokenize(Listing.toAtascii(listing), warning -> {});
        assertThat(ProgramText.of(program, null).atascii()).isEqualTo(listing);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "10 PRINT (1|line 10: expected ')' at the end",
                "10 A$=1|line 10: expected a string before '1'",
                "10 PRNT 1|line 10: expected a statement before 'PRNT 1'",
                "10 A=1E99|line 10: expected a number below 1E+98 before '1E99'",
                "10 WHILE A|line 10: WHILE is a statement of Turbo-BASIC XL",
                "40000 END|line 40000: line numbers end at 32767",
                "Hello there|line 1 of the text: it has no line number"
            })
    void anErrorNamesItsLine(String typed, String message) {
        assertThatThrownBy(() -> tokenize(typed)).hasMessageStartingWith(message);
    }

    @Test
    void basicsLimitsAreKept() {
        StringBuilder variables = new StringBuilder();
        StringBuilder remarks = new StringBuilder();
        for (int i = 0; i < 200; i++) {
            variables.append(i + " V" + i + "=0\n");
            remarks.append(i + " REM " + "X".repeat(240) + "\n");
        }
        assertThatThrownBy(() -> tokenize(variables.toString())).hasMessageContaining("line 128: V128 is one more");
        assertThatThrownBy(() -> tokenize(remarks.toString())).hasMessageContaining("BASIC has room for");
        assertThatThrownBy(() -> tokenize("1 A=" + "(".repeat(9000))).hasMessageContaining("more than 255 bytes");
        assertThatThrownBy(() -> tokenize("1 A=" + "9".repeat(500_000))).hasMessageContaining("10000 characters");
        assertThatThrownBy(() -> tokenize("1 REM\n".repeat(200_000))).hasMessageContaining("at most 1 MiB");
    }

    @Property(seed = "2", tries = 300)
    void aDamagedListingIsReadOrRefused(@ForAll long seed) {
        byte[] listing = Programs.atascii(Programs.random(Mutation.random(seed)));
        Mutation.assertHandled(
                Mutation.mutate(listing, 0, listing.length, seed), file -> Tokenizer.tokenize(file, warning -> {}));
    }
}
