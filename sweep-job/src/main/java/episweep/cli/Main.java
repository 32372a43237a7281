package episweep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import episweep.store.schema.Release;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** The entry point, for the launcher and for spark-submit. */
@Command(
    name = "episweep",
    description =
        "Should interventions follow prevalence? Solves stochastic epidemics exactly, over any range of assumptions.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    usageHelpWidth = 100,
    sortOptions = false,
    sortSynopsis = false,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:done",
      "1:anything else",
      "2:bad input; nothing was written",
      "3:finished, but some scenarios failed"
    })
public final class Main {
  private static final String COMPLETION = "completion";
  private static final List<Map.Entry<String, Supplier<?>>> COMMANDS =
      List.of(
          Map.entry("run", RunCommand::new),
          Map.entry("plan", PlanCommand::new),
          Map.entry("status", StatusCommand::new),
          Map.entry("sql", SqlCommand::new),
          Map.entry("explain", ExplainCommand::new),
          Map.entry("decide", DecideCommand::new),
          Map.entry("report", ReportCommand::new),
          Map.entry("solve", SolveCommand::new),
          Map.entry("simulate", SimulateCommand::new),
          Map.entry(COMPLETION, AutoComplete.GenerateCompletion::new));

  private Main() {}

  /** Runs a command, and ends the JVM with its exit code unless that is 0. */
  public static void main(String[] args) {
    VectorRestart.endWithParent();
    PrintWriter out =
        new PrintWriter(
            new BufferedWriter(
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8)));
    PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
    int code = execute(out, err, args);
    // YARN takes a driver that calls exit for one that failed, even with 0.
    if (code != ExitCode.DONE) {
      System.exit(code);
    }
  }

  /** Returns whether standard error is a terminal. Java cannot tell, so the launcher says. */
  static boolean isOnATerminal() {
    return Boolean.getBoolean("episweep.terminal");
  }

  static int execute(PrintWriter out, PrintWriter err, String... args) {
    CommandLine commands = new CommandLine(new Main());
    // Describing every command takes picocli longer than a small solve, so only the one that is
    // wanted is described.
    boolean named =
        args.length > 0 && COMMANDS.stream().anyMatch(command -> command.getKey().equals(args[0]));
    for (Map.Entry<String, Supplier<?>> command : COMMANDS) {
      if (!named || command.getKey().equals(args[0]) || args[0].equals(COMPLETION)) {
        commands.addSubcommand(command.getKey(), command.getValue().get());
      }
    }
    commands
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOut(out)
        .setErr(err)
        .setParameterExceptionHandler(ExitCode::ofUsage)
        .setExecutionExceptionHandler((failure, command, parsed) -> ExitCode.of(failure, err));
    int code = commands.execute(args);
    if (out.checkError() && code == ExitCode.DONE) {
      err.println("episweep: the output could not be written in full");
      code = ExitCode.OTHER;
    }
    err.flush();
    return code;
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "episweep " + Release.VERSION + " (result format " + Release.FORMAT_VERSION + ")"
      };
    }
  }
}
