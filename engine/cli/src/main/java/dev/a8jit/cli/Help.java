package dev.a8jit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** All that picocli does: help, suggestions, completion and the disk command. A run does not load it. */
@Command(
        name = "a8jit",
        description = "Runs Atari 400/800/XL/XE software without a window.",
        footer = "%nExample: a8jit run game.xex --seconds 10 --screenshot game.png")
final class Help {
    private static final int WIDTH = 100;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show a stack trace with an error.")
    boolean debug;

    private Help() {}

    static void print(Syntax syntax, Terminal terminal) {
        terminal.out().print(commandLine(syntax).getUsageMessage(CommandLine.Help.Ansi.OFF));
    }

    static String unknownFlag(Syntax syntax, String name) {
        return explain(new UnmatchedArgumentException(commandLine(syntax), List.of(name)));
    }

    /** Carries out a command line whose command does not parse its own arguments. */
    static int execute(List<String> words, Terminal terminal, FailureReport report) {
        return allCommands(terminal)
                .setOut(new PrintWriter(terminal.out(), true, UTF_8))
                .setErr(new PrintWriter(terminal.err(), true, UTF_8))
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(WIDTH)
                .setParameterExceptionHandler((fault, unused) -> report.of(new UsageException(explain(fault))))
                .setExecutionExceptionHandler((failure, command, unused) -> report.of(failure))
                .execute(words.toArray(String[]::new));
    }

    /** Every command with its flags. Of those that parse their own arguments, it is only a description. */
    static CommandLine allCommands(Terminal terminal) {
        CommandLine all = new CommandLine(new Help());
        all.getCommandSpec().version("a8jit " + Help.class.getPackage().getImplementationVersion());
        for (String command : Main.COMMANDS) {
            CommandSpec spec = describe(Objects.requireNonNull(Main.syntaxOf(command)));
            spec.remove(spec.findOption(Flag.DEBUG.name())); // It is inherited.
            spec.addPositional(PositionalParamSpec.builder()
                    .index("0..*")
                    .arity("0..*")
                    .paramLabel("FILE")
                    .type(Path[].class)
                    .build());
            all.addSubcommand(command, spec);
        }
        return all.addSubcommand(new DiskCommand(terminal)).addSubcommand(new CompletionCommand(terminal));
    }

    private static CommandLine commandLine(Syntax syntax) {
        return new CommandLine(describe(syntax).name("a8jit " + syntax.name())).setSeparator(" ");
    }

    private static CommandSpec describe(Syntax syntax) {
        CommandSpec spec = CommandSpec.create();
        spec.usageMessage()
                .customSynopsis("a8jit " + syntax.name() + " " + syntax.synopsis())
                .description(syntax.description(), "")
                .footer("", "Example: " + syntax.example())
                .sortOptions(false)
                .longOptionsMaxWidth(24)
                .width(WIDTH);
        for (Flag flag : syntax.flags()) {
            OptionSpec.Builder option = OptionSpec.builder(flag.name()).description(flag.description());
            if (flag.takesValue()) {
                option.paramLabel(flag.label()).type(flag.takesPath() ? Path.class : String.class);
            }
            spec.addOption(option.build());
        }
        return spec;
    }

    private static String explain(ParameterException fault) {
        String hint = fault instanceof UnmatchedArgumentException unmatched
                        && !unmatched.getSuggestions().isEmpty()
                ? "did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?"
                : "see " + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help";
        return problem(fault) + "; " + hint;
    }

    /** Picocli's words for a missing or unknown command are those of a parser. */
    private static String problem(ParameterException fault) {
        Set<String> commands = fault.getCommandLine().getSubcommands().keySet();
        if (!commands.isEmpty() && fault instanceof UnmatchedArgumentException unmatched) {
            String word = unmatched.getUnmatched().get(0);
            return "there is no " + (word.startsWith("-") ? "flag" : "command") + " '" + word + "'";
        }
        String message = String.valueOf(fault.getMessage());
        return message.equals("Missing required subcommand")
                ? "give a command: " + String.join(", ", commands)
                : message;
    }
}
