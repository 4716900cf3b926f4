package dev.a8jit.cli;

import dev.a8jit.batch.Runner;
import dev.a8jit.batch.internal.ThreadRunner;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The entry point, which picks the command. */
public final class Main {
    /** The commands that parse their own arguments, in the order of the help. */
    static final List<String> COMMANDS = List.of("run", "test", "convert", "merge", "info", "serve");

    private static final IntFunction<Runner> THREADS = ThreadRunner::new;

    private Main() {}

    public static void main(String[] args) {
        if (args.length > 1 && (args[0].equals("run") || args[0].equals("test"))) {
            Preloader.begin();
        }
        System.exit(execute(args, THREADS));
    }

    /** Carries out a command line whose batches go to the runner for the number of jobs, and returns its status. */
    public static int execute(String[] args, IntFunction<Runner> runners) {
        Terminal terminal = new Terminal(
                System.in, new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err));
        return execute(args, terminal, runners);
    }

    static int execute(String[] args, OutputStream out, OutputStream err) {
        return execute(args, InputStream.nullInputStream(), out, err);
    }

    static int execute(String[] args, InputStream in, OutputStream out, OutputStream err) {
        return execute(args, new Terminal(in, out, err), THREADS);
    }

    private static int execute(String[] args, Terminal terminal, IntFunction<Runner> runners) {
        FailureReport report = new FailureReport(terminal, List.of(args).contains(Flag.DEBUG.name()));
        try {
            List<String> words = new ArrayList<>(List.of(args));
            if (words.indexOf(Flag.DEBUG.name()) == 0) {
                words.remove(0);
            }
            if (words.indexOf("help") == 0) {
                words.remove(0);
                words.add("--help");
            }
            Syntax syntax = words.isEmpty() ? null : syntaxOf(words.get(0));
            return terminal.conclude(
                    syntax == null
                            ? Help.execute(words, terminal, report)
                            : call(syntax, new Arguments(syntax, words.subList(1, words.size())), terminal, runners));
        } catch (RuntimeException | OutOfMemoryError failure) {
            return report.of(failure);
        } finally {
            terminal.flush();
        }
    }

    static @Nullable Syntax syntaxOf(String command) {
        return switch (command) {
            case "run" -> RunCommand.SYNTAX;
            case "test" -> TestCommand.SYNTAX;
            case "convert" -> ConvertCommand.SYNTAX;
            case "info" -> InfoCommand.SYNTAX;
            case "merge" -> MergeCommand.SYNTAX;
            case "serve" -> ServeCommand.SYNTAX;
            default -> null;
        };
    }

    private static int call(Syntax syntax, Arguments args, Terminal terminal, IntFunction<Runner> runners) {
        if (args.asksForHelp()) {
            Help.print(syntax, terminal);
            return ExitStatus.DONE;
        }
        return switch (syntax.name()) {
            case "convert" -> new ConvertCommand(args, terminal, new BatchOptions(args, terminal, runners)).call();
            case "info" -> new InfoCommand(args, terminal).call();
            case "test" -> new TestCommand(args, terminal, new BatchOptions(args, terminal, runners)).call();
            case "merge" -> MergeCommand.call(args, terminal);
            case "serve" -> ServeCommand.call(args, terminal);
            default -> new RunCommand(args, terminal).call();
        };
    }
}
