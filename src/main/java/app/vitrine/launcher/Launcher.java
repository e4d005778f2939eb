package app.vitrine.launcher;

import app.vitrine.platform.config.StartException;
import app.vitrine.platform.config.Version;
import java.io.PrintStream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The entry point. */
@Command(
        name = "vitrine",
        description = "A catalogue and a blog, in one folder.",
        subcommands = {
            ServeCommand.class,
            ServiceCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            CheckCommand.class,
            ResetPasswordCommand.class
        })
public final class Launcher {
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

    private Launcher() {}

    public static void main(String[] arguments) {
        // Saved now, as System.err is redirected to the log later.
        PrintStream errors = System.err;
        CommandLine commandLine = new CommandLine(new Launcher());
        commandLine.getCommandSpec().version("Vitrine " + Version.NUMBER);
        int status = commandLine
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    errors.println(
                            failure instanceof StartException ? failure.getMessage() : "Vitrine failed: " + failure);
                    return CommandLine.ExitCode.SOFTWARE;
                })
                .execute(arguments);
        System.exit(status);
    }
}
