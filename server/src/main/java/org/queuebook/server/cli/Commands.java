package org.queuebook.server.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;
import org.queuebook.failure.Spelling;
import org.queuebook.job.Jobs;
import org.queuebook.job.option.TableOptions;
import org.queuebook.job.run.JobDeclaration;
import org.queuebook.server.Version;
import org.queuebook.server.windows.WindowsArguments;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The commands, and the parser that picks one. */
public final class Commands {
    /** The commands that are no jobs. They follow the jobs in the help. */
    private static final List<String> OTHERS = List.of("template", "addin", "calc", "functions", "simulate", "serve");

    private Commands() {}

    static int execute(PrintWriter out, PrintWriter err, String... args) {
        // Building a command loads what it needs, so a call builds only its own.
        boolean named = args.length > 0 && (OTHERS.contains(args[0]) || names().contains(args[0]));
        boolean debug = List.of(args).contains("--debug");
        return commandLine(named ? List.of(args[0]) : names())
                .setOut(out)
                .setErr(err)
                .setParameterExceptionHandler((mistake, unused) -> explain(mistake, err))
                .setExecutionExceptionHandler((failure, unused, parsed) -> Main.explain(failure, debug, err))
                .execute(args.length == 0 ? new String[] {"--help"} : args);
    }

    /** The whole command line, for completion scripts and for the test that holds its flags. */
    public static CommandLine commandLine() {
        return commandLine(names());
    }

    private static CommandLine commandLine(List<String> commands) {
        CommandSpec root = CommandSpec.create().name("queuebook").version("queuebook " + Version.current());
        root.usageMessage()
                .description("Queueing mathematics for the spreadsheets you already use.")
                .synopsisSubcommandLabel("COMMAND")
                .footer(
                        "",
                        "Example:",
                        "  queuebook staff examples/forecast.xlsx",
                        "",
                        "Each command has its own --help.");
        root.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .scopeType(ScopeType.INHERIT)
                .description("Shows this help.")
                .build());
        root.addOption(OptionSpec.builder("--debug")
                .scopeType(ScopeType.INHERIT)
                .description("Adds the stack trace to an error.")
                .build());
        root.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Shows the version.")
                .build());
        CommandLine line = new CommandLine(root);
        for (String name : commands) {
            line.addSubcommand(name, command(name));
        }
        if (WindowsArguments.onWindows()) {
            // picocli would guess at colours from the environment, and a console or a file then shows their codes.
            line.setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
        }
        return line.setExpandAtFiles(false).setUsageHelpWidth(100).setCaseInsensitiveEnumValuesAllowed(true);
    }

    private static List<String> names() {
        return Stream.concat(Jobs.ALL.stream().map(JobDeclaration::name), OTHERS.stream())
                .toList();
    }

    private static Object command(String name) {
        return switch (name) {
            case "template" -> Flags.add(CommandSpec.forAnnotatedObject(new TemplateCommand()), TableOptions.ALL);
            case "addin" -> AddinCommand.spec();
            case "calc" -> new CalcCommand();
            case "functions" -> new FunctionsCommand();
            case "simulate" -> new SimulateCommand();
            case "serve" -> new ServeCommand();
            default -> JobCommand.of(Jobs.ALL.get(names().indexOf(name)));
        };
    }

    private static int explain(ParameterException mistake, PrintWriter err) {
        CommandSpec command = mistake.getCommandLine().getCommandSpec();
        String message = Main.words(mistake.getCause()).orElse(mistake.getMessage());
        if (mistake instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            if (word.startsWith("--")) {
                message = Spelling.unknown(
                                "flag",
                                word.split("=", 2)[0],
                                "",
                                command.optionsMap().keySet())
                        .getMessage();
            } else if (command.parent() == null) {
                message = Spelling.unknown("command", word, "", names()).getMessage();
            }
        }
        err.println("queuebook: " + message);
        err.println("See '" + command.qualifiedName() + " --help'.");
        return Main.REFUSED;
    }
}
