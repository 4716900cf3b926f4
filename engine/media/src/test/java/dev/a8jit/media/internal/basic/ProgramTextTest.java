package dev.a8jit.media.internal.basic;

import static dev.a8jit.media.internal.basic.Programs.list;
import static dev.a8jit.media.internal.basic.Programs.tokenize;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.a8jit.media.Mutation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgramTextTest {
    private final byte[] program = tokenize("10 A=1\n20 B$=\"XY\"\n30 END\n");
    private final int firstLine = BasicProgram.offset(program, BasicProgram.STMTAB);

    /** Line 1 with one statement of these tokens, and the variables V0 to V129. */
    private static byte[] statement(String hex) {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < 130; i++) {
            names.add("V" + i);
        }
        String length = HexFormat.of().toHexDigits((byte) (4 + hex.length() / 2));
        byte[] line = HexFormat.of().parseHex("0100" + length + length + hex);
        return BasicProgram.assemble(Variables.nameTable(names), Variables.valueTable(names), line);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "3866126716|DPOKE %0,%1",
                "3E806169225C3A5F2C16|WHILE V0 MOD %3=DEC(TIME$)",
                "1E80628116|ON V0 EXEC V1",
                "6400811216|%GET V129,",
                "4E0F012216|TIME$= \"\"\"\"",
                "549B|------------------------------"
            })
    void turboBasicIsListed(String tokens, String text) {
        assertThat(list(statement(tokens))).isEqualTo("1 " + text + "\n");
        assertThat(ProgramText.of(statement(tokens), null).dialect()).isEqualTo(Dialect.TURBO);
    }

    @Test
    void tokensThatFitTwoBasicsAreListedAsTurboWithAWarning() {
        byte[] doubtful = statement("288056" + "8116");
        assertThat(list(doubtful)).isEqualTo("1 ? V0&V1\n");
        assertThat(ProgramText.of(doubtful, null).warnings()).anyMatch(line -> line.contains("--dialect altirra"));
        assertThat(ProgramText.of(doubtful, Dialect.ALTIRRA).listing()).startsWith("1 ? V0%V1");
    }

    @Test
    void raisedPointersChangeNothing() {
        byte[] raised = program.clone();
        for (int pointer = 1; pointer <= BasicProgram.STARP; pointer++) {
            raised[2 * pointer + 1]++;
        }
        assertThat(list(raised)).isEqualTo(list(program));
    }

    @Test
    void aProgramProtectedAgainstListingIsListed() {
        Arrays.fill(program, 14, 17, (byte) 0x9B);
        program[firstLine + 2] = 0;
        assertThat(list(program)).isEqualTo("10 V0=1\n20 V1$=\"XY\"\n30 END \n");
        assertThat(ProgramText.of(program, null).warnings()).hasSize(2);
    }

    @Test
    void aSenselessLineIsLeftOutAndNamed() {
        program[firstLine + 4] = 0x7F;
        assertThat(list(program)).startsWith("20 B$");
        assertThat(ProgramText.of(program, null).damage())
                .containsExactly("line 10 is left out: Atari BASIC has no token $7F");
    }

    @Test
    void aCutProgramIsListedAsFarAsItGoes() {
        byte[] cut = Arrays.copyOf(program, firstLine + 20);
        assertThat(list(cut)).isEqualTo("10 A=1\n");
        assertThat(ProgramText.of(cut, null).damage()).containsExactly("cut short in line 20; the rest is missing");
    }

    @Test
    void longNamesCannotMakeAListingWithoutLimit() {
        List<String> names = List.of("A".repeat(255));
        byte[] lines = HexFormat.of().parseHex(("0100FFFF28" + "80".repeat(249) + "16").repeat(20));
        byte[] file = BasicProgram.assemble(Variables.nameTable(names), Variables.valueTable(names), lines);
        assertThatThrownBy(() -> ProgramText.of(file, null)).hasMessageContaining("limit of 1 MiB");
    }

    @Test
    void anEolInAStringIsALoss() {
        assertThat(ProgramText.of(statement("280F019B16"), null).losses())
                .singleElement()
                .asString()
                .contains("cannot be entered again");
    }

    @Property(seed = "1", tries = 600)
    void aDamagedProgramIsListedOrRefused(@ForAll long seed) {
        byte[] file = tokenize(Programs.random(Mutation.random(seed)));
        Mutation.assertHandled(
                Mutation.mutate(file, 0, seed % 3 == 0 ? 14 : file.length, seed), bytes -> ProgramText.of(bytes, null));
    }
}
