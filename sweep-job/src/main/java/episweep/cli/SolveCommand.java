package episweep.cli;

import episweep.run.SolveProgress;
import episweep.run.Ticker;
import episweep.store.schema.Table;
import episweep.summary.Summary;
import episweep.sweep.BadInputException;
import episweep.sweep.SingleScenario;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "solve",
    description = "Solves one scenario without Spark, and prints its row of summaries.",
    abbreviateSynopsis = true)
final class SolveCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions scenario;

  private final Map<String, String> settings = new LinkedHashMap<>();

  @Option(names = "--method", paramLabel = "M", description = "ordered (the default) or textbook.")
  void method(String value) {
    settings.put("method", value);
  }

  @Option(
      names = "--tolerance",
      paramLabel = "NUMBER",
      description = "The relative error at which textbook stops.")
  void tolerance(String value) {
    settings.put("tolerance", value);
  }

  @Option(
      names = "--max-iterations",
      paramLabel = "N",
      description = "The sweeps after which textbook fails.")
  void maxIterations(String value) {
    settings.put("max_iterations", value);
  }

  @Option(
      names = "--thresholds",
      paramLabel = "P,P",
      description = "Costs the threshold rule at these shares of N.")
  void thresholds(String value) {
    settings.put("thresholds", value);
  }

  @Option(
      names = "--no-baselines",
      description = "Leaves out the constant levels and the expectations.")
  private boolean noBaselines;

  @Option(names = "--policies", description = "Includes the whole policy.")
  private boolean policies;

  @Option(
      names = "--format",
      paramLabel = "table|json",
      description = "Default: table, which leaves out nulls.")
  private Fields format = Fields.TABLE;

  @Option(
      names = "--cores",
      paramLabel = "N",
      description = "The most that a large scenario may use. Default: this machine's.")
  private int cores = Runtime.getRuntime().availableProcessors();

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (cores < 1) {
      throw new BadInputException("--cores must be 1 or more, found " + cores);
    }
    settings.put("baselines", String.valueOf(!noBaselines));
    settings.put("policies", String.valueOf(policies));
    return scenario.run(
        settings, read -> format.print(Table.json(solve(read)), spec.commandLine().getOut()));
  }

  @SuppressWarnings("try") // The ticker only needs to be closed.
  private Summary solve(SingleScenario read) {
    SolveProgress progress = new SolveProgress();
    int threads = Math.min(cores, Runtime.getRuntime().availableProcessors());
    try (Ticker ticker =
        Main.isOnATerminal()
            ? new Ticker(spec.commandLine().getErr(), true, progress::text)
            : null) {
      return read.solver().series(() -> threads, progress).solve(read.scenario());
    }
  }
}
