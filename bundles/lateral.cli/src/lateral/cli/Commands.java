package lateral.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import lateral.report.Findings;
import lateral.report.Format;
import lateral.report.page.TaskRegistry;
import lateral.run.Rejection;
import lateral.run.RunDiagnostic;
import lateral.run.RunStatus;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads a command line and runs it. Whatever goes wrong ends as a sentence and an exit code. */
@Command(
        name = "lateral",
        versionProvider = Version.class,
        synopsisSubcommandLabel = "COMMAND",
        description = "Plans stock for warehouses that can ship to each other.",
        commandListHeading = "%nCommands:%n",
        optionListHeading = "%nOptions:%n",
        footer = {
            "",
            "Start with `lateral init SALES.csv`, or with `lateral optimize MODEL.inv`.",
            "`lateral COMMAND --help` has examples.",
            "",
            "Exit codes: 0 done, 1 the model or its data is wrong, 2 wrong usage,",
            "3 stopped early with the best answer so far, 4 a fault such as a full disk."
        })
final class Commands {
    private final Terminal terminal;
    private final Map<String, Subcommand> subcommands = new LinkedHashMap<>();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            order = Integer.MAX_VALUE,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    Commands(Terminal terminal) {
        this.terminal = terminal;
        subcommands.put("init", new InitCommand());
        subcommands.put("check", new CheckCommand());
        TaskRegistry.tasks().forEach(task -> subcommands.put(task.name(), new TaskCommand(task)));
        subcommands.put("show", new ShowCommand());
        subcommands.put(CompareCommand.NAME, new CompareCommand());
        subcommands.put("ide", new IdeCommand());
        subcommands.put("lsp", new LspCommand());
    }

    int execute(String... arguments) {
        try {
            int code = dispatch(arguments);
            terminal.out().flush();
            return code;
        } catch (ParameterException e) {
            int code = refuse(Rejection.usage(explain(e)), arguments);
            terminal.err().println("See `" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help`.");
            return code;
        } catch (Rejection e) {
            return refuse(e, arguments);
        } catch (IOException e) {
            // A reader such as `head` may leave once it has seen enough.
            if (!"Broken pipe".equals(e.getMessage())) {
                terminal.say("Cannot write to standard output: " + e.getMessage() + ".");
            }
            return ExitCode.FAULT;
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
            RunDiagnostic fault = RunDiagnostic.fault(Path.of(""), e);
            return refuse(new Rejection(RunStatus.FAULT, fault.code(), fault.message()), arguments);
        } finally {
            terminal.err().flush();
        }
    }

    private int dispatch(String... arguments) throws IOException {
        CommandLine parser = parser(arguments.length > 0 ? arguments[0] : "");
        CommandLine.ParseResult parsed = parser.parseArgs(arguments);
        if (CommandLine.printHelpIfRequested(parsed)) {
            return ExitCode.DONE;
        }
        if (!parsed.hasSubcommand()) {
            parser.usage(terminal.err());
            return ExitCode.WRONG_USAGE;
        }
        return ((Subcommand) parsed.subcommand().commandSpec().userObject()).run(terminal);
    }

    /** Describing a command to picocli takes time, so the others are left out once the first word names one. */
    private CommandLine parser(String firstWord) {
        CommandLine parser = new CommandLine(this);
        subcommands.forEach((name, subcommand) -> {
            if (name.equals(firstWord) || !subcommands.containsKey(firstWord)) {
                parser.addSubcommand(name, subcommand.describe());
            }
        });
        return Converters.register(parser)
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setUsageHelpLongOptionsMaxWidth(26)
                .setColorScheme(CommandLine.Help.defaultColorScheme(Ansi.OFF))
                .setOut(new PrintWriter(terminal.out(), false, StandardCharsets.UTF_8))
                .setErr(terminal.err());
    }

    private static String explain(ParameterException fault) {
        String message = String.valueOf(fault.getMessage());
        if (fault instanceof UnmatchedArgumentException unknown) {
            boolean command =
                    !unknown.isUnknownOption() && fault.getCommandLine().getParent() == null;
            String what = command
                    ? "There is no command "
                    : unknown.isUnknownOption() ? "There is no option " : "Did not expect ";
            message = what + "'" + unknown.getUnmatched().get(0) + "'."
                    + unknown.getSuggestions().stream()
                            .findFirst()
                            .map(near -> " Did you mean " + near + "?")
                            .orElse("");
        }
        return message.endsWith(".") || message.endsWith("?") ? message : message + ".";
    }

    /** The words are searched by hand, since the fault may be that they could not be parsed. */
    private int refuse(Rejection refusal, String... arguments) {
        terminal.say(String.valueOf(refusal.getMessage()));
        String command = arguments.length > 0 && subcommands.containsKey(arguments[0]) ? arguments[0] : "";
        Findings findings = new Findings(command, refusal.status(), refusal.diagnostics(Path.of("")));
        if (String.join("\0", arguments).matches("(?is)(.*\0)?(--format[=\0]|-f[=\0]?)json(\0.*)?")) {
            try {
                Format.JSON.write(findings, terminal.out());
                terminal.out().flush();
            } catch (IOException e) {
                return ExitCode.FAULT;
            }
        }
        return ExitCode.of(findings.status());
    }
}
