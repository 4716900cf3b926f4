package dev.a8jit.machine;

import static dev.a8jit.machine.Programs.assemble;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.a8jit.internal.assembler.Program;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CallTest {
    private static final Program PROGRAM = assemble("""
            main:   inc RESULTS
                    jmp main
            add:    stx $80
                    adc $80
                    rts
            delay:  ldx #0
            inner:  dex
                    bne inner
                    dey
                    bne delay
                    rts
            frame:  lda RTCLOK+2
            wait:   cmp RTCLOK+2
                    beq wait
                    rts
            quiet:  set NMIEN, 0
                    rts
            crash:  nop
            jam:    .byte 2
            leave:  jmp (DOSVEC)
            """);

    private final Machine machine = boot(Engine.JIT);

    @Test
    void registersGoInAndComeOut() {
        Registers before = machine.registers();
        CallResult result =
                machine.call(Call.to("add").a(200).x(100).carry(true).within(12));
        assertThat(result.registers().a()).isEqualTo(45);
        assertThat(result.registers().carry()).isTrue();
        assertThat(result.cycles()).isEqualTo(3 + 3 + 6);
        assertThat(machine.call(Call.to("add").a(0x19).x(0x23).decimal(true))
                        .registers()
                        .a())
                .isEqualTo(0x42);
        assertThat(machine.registers()).isEqualTo(before);
        assertThat(machine.peek(0x80)).isEqualTo(0x23);
    }

    @ParameterizedTest
    @EnumSource
    void cyclesAreTheSameWhereverTheBeamIs(Engine engine) {
        Machine running = boot(engine);
        for (int i = 0; i < 30; i++) {
            CallResult result = running.call(Call.to("delay").y(40));
            assertThat(result.cycles()).isEqualTo(40 * (2 + 256 * 5 - 1 + 5) - 1 + 6);
            assertThat(result.machineCycles()).isGreaterThan(result.cycles());
        }
        for (long end = running.frames() + 2; running.frames() < end; running.step()) {
            assertThat(running.call(Call.to("add")).cycles()).isEqualTo(12);
        }
    }

    @Test
    void interruptsComeOnlyWhenAskedFor() {
        assertThatThrownBy(() -> machine.fork().call(Call.to("frame").within(500)))
                .isInstanceOf(CallFailedException.class)
                .hasMessageContainingAll("budget of 500", "(wait", "withInterrupts()");
        machine.call(Call.to("add"));
        assertThat(machine.call(Call.to("frame").withInterrupts()).cycles()).isLessThan(40_000);
        machine.call(Call.to("quiet"));
        assertThatThrownBy(() -> machine.call(Call.to("frame").withInterrupts().within(0)))
                .hasMessageContaining("had not returned");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "add|add(A=$00 X=$00 Y=$00) took 12 cycles, over its budget of 11",
                "crash|(jam) after",
                "leave|ended the program"
            })
    void aFailureSaysWhatHappened(String routine, String message) {
        assertThatThrownBy(() -> machine.call(Call.to(routine).within(11)))
                .isInstanceOf(CallFailedException.class)
                .hasMessageContaining(message);
    }

    @Test
    void valuesThatDoNotFitAreRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> Call.to(0).a(256));
        assertThatIllegalArgumentException().isThrownBy(() -> machine.peek(0xFFFF, 2));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> machine.call(Call.to("dealy")))
                .withMessageContaining("'delay'");
    }

    @Test
    void registersAndMemoryCanBeSet() {
        machine.pokeWord(0x81, 0x1234);
        machine.setRegisters(
                machine.registers().withPc(PROGRAM.label("add")).withX(9).withP(0x85));
        machine.step();
        assertThat(machine.peek(0x80, 3)).containsExactly(9, 0x34, 0x12);
        assertThat(machine.registers().toString()).contains("X=$09", "P=Nv--dIzC");
    }

    @Test
    void listenersHearOfWritesAndAddresses() {
        List<Integer> heard = new ArrayList<>();
        machine.onWrite(0x80, heard::add);
        machine.onReach(
                PROGRAM.label("add"), () -> heard.add(machine.registers().a()));
        machine.call(Call.to("add").a(1).x(2));
        assertThat(heard).containsExactly(1, 2);
        machine.onReach(PROGRAM.label("add"), machine::fork);
        assertThatThrownBy(() -> machine.call(Call.to("add"))).hasMessageContaining("a listener cannot");
    }

    @Test
    void historyReachesBackPastManyCalls() {
        for (int i = 0; i < 3000; i++) {
            machine.call(Call.to("add").a(i & 0xFF).x(1));
        }
        assertThatThrownBy(() -> machine.call(Call.to("crash")));
        List<String> last = machine.history(4, 0).instructions();
        assertThat(last).hasSize(4);
        assertThat(last.get(2)).containsIgnoringCase("NOP").endsWith("(crash)");
        assertThat(last.get(3)).endsWith("(jam)");
    }

    private static Machine boot(Engine engine) {
        Machine machine = Machine.builder()
                .engine(engine)
                .insert("a.xex", PROGRAM.toXex())
                .labels(Labels.of(PROGRAM.labels()))
                .build();
        machine.run(Until.seconds(5).orPc(PROGRAM.label("main")));
        return machine;
    }
}
