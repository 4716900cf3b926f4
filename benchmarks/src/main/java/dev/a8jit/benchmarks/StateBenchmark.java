package dev.a8jit.benchmarks;

import dev.a8jit.internal.assembler.Assembler;
import dev.a8jit.internal.assembler.Program;
import dev.a8jit.machine.Call;
import dev.a8jit.machine.CallResult;
import dev.a8jit.machine.Labels;
import dev.a8jit.machine.Machine;
import dev.a8jit.machine.Snapshot;
import dev.a8jit.machine.Until;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Setup;

/** What a unit test pays: a call of a small routine by its label, a snapshot, and a fork. */
@SuppressWarnings("NullAway.Init")
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class StateBenchmark extends TimedBenchmark {
    private Machine machine;
    private int operands;

    @Setup
    public void boot() {
        Program program = new Assembler().assemble("""
                .org $2000
                main:     jmp main
                multiply: sta $80
                          stx $81
                          lda #0
                          ldx #8
                          lsr $80
                next:     bcc shift
                          clc
                          adc $81
                shift:    ror a
                          ror $80
                          dex
                          bne next
                          tax
                          lda $80
                          rts
                """);
        machine = Machine.builder()
                .insert("multiply.xex", program.toXex())
                .labels(Labels.of(program.labels()))
                .build();
        machine.run(Until.seconds(5).orPc(program.label("main")));
    }

    @Benchmark
    public CallResult call() {
        return machine.call(Call.to("multiply").ax(operands++ & 0xFFFF));
    }

    @Benchmark
    public Snapshot snapshot() {
        return machine.snapshot();
    }

    @Benchmark
    public Machine fork() {
        return machine.fork();
    }
}
