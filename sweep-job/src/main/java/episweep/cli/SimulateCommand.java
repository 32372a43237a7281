package episweep.cli;

import com.google.gson.JsonObject;
import episweep.scenario.Parameter;
import episweep.scenario.Scenario;
import episweep.simulation.EndlessOutbreakException;
import episweep.simulation.Simulation;
import episweep.solver.Solver;
import episweep.summary.Totals;
import episweep.sweep.BadInputException;
import episweep.sweep.SingleScenario;
import episweep.text.NumberText;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "simulate",
    description = "Makes exact random runs of one scenario under a policy, without Spark.",
    abbreviateSynopsis = true)
final class SimulateCommand implements Callable<Integer> {
  private static final int MOST_RUNS = 10_000_000;

  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions described;

  @Option(
      names = "--policy",
      paramLabel = "POLICY",
      description =
          "optimal (the default), constant:U for a level, threshold:P for a share of N, rule:NAME for a rule in the --models file, or table:FILE for a table that decide wrote.")
  private String policy = "optimal";

  @Option(names = "--runs", paramLabel = "N", description = "Default: 1000.")
  private int runs = 1000;

  @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
  private long seed = 1;

  @Option(names = "--horizon", paramLabel = "TIME", description = "Stops each run at this time.")
  private double horizon = Double.POSITIVE_INFINITY;

  @Option(
      names = "--fixed-waits",
      description = "Makes each review interval and delay last exactly its mean.")
  private boolean fixedWaits;

  @Option(
      names = "--trajectories",
      paramLabel = "FILE",
      description = "Writes every event of every run as CSV.")
  private @Nullable Path trajectories;

  @Option(names = "--format", paramLabel = "table|json", description = "Default: table.")
  private Fields format = Fields.TABLE;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (runs < 1 || runs > MOST_RUNS) {
      throw new BadInputException("--runs must be from 1 to " + MOST_RUNS + ", found " + runs);
    }
    if (!(horizon > 0)) {
      throw new BadInputException("--horizon must be above 0, found " + NumberText.of(horizon));
    }
    return described.run(Map.of("policies", "true"), this::simulate);
  }

  private void simulate(SingleScenario read) throws IOException {
    Solver solver = read.solver();
    Scenario scenario = read.scenario();
    try {
      Simulation simulation =
          Simulation.builder(scenario, new PolicyFlag(policy).read(scenario, solver.rules()))
              .seed(seed)
              .horizon(horizon)
              .fixedWaits(fixedWaits)
              .measures(solver.measures())
              .build();
      // Asked first, so that a scenario which the solver fails leaves no trajectories.
      Totals exact = simulation.exact();
      print(scenario, run(simulation, scenario), exact);
      if (simulation.hasLeftTable()) {
        spec.commandLine()
            .getErr()
            .println(
                "Some runs saw values that the table does not list, and took u = 0 there. Was it made for this population and start?");
      }
    } catch (EndlessOutbreakException e) {
      throw new BadInputException(e.getMessage() + " Give a time with --horizon.");
    }
  }

  private OutbreakStatistics run(Simulation simulation, Scenario scenario) throws IOException {
    OutbreakStatistics statistics = new OutbreakStatistics(scenario.population());
    if (trajectories == null) {
      for (int number = 1; number <= runs; number++) {
        statistics.add(simulation.run());
      }
      return statistics;
    }
    try (TrajectoryFile file = new TrajectoryFile(trajectories, scenario.model())) {
      for (int number = 1; number <= runs; number++) {
        statistics.add(simulation.run(file.run(number)));
      }
      file.commit();
    }
    return statistics;
  }

  private void print(Scenario scenario, OutbreakStatistics statistics, Totals exact) {
    JsonObject result = new JsonObject();
    result.addProperty("scenario_id", scenario.id());
    result.addProperty("policy", policy);
    result.addProperty("seed", seed);
    if (fixedWaits) {
      result.addProperty("fixed_waits", true);
    }
    statistics.addTo(result, exact);
    format.print(result, spec.commandLine().getOut());

    PrintWriter err = spec.commandLine().getErr();
    if (statistics.anyWasCut()) {
      err.println(
          "Some runs were cut at the horizon. Their figures stop there, while exact_cost goes on to the end.");
    }
    if (fixedWaits) {
      boolean waits =
          Stream.of(Parameter.REVIEW_INTERVAL, Parameter.ACTION_DELAY)
              .anyMatch(wait -> scenario.has(wait) && scenario.get(wait) > 0);
      err.println(
          waits
              ? "The runs had fixed waits. The exact figures, and the optimal policy, are for exponential ones."
              : "--fixed-waits changes nothing without --review-interval or --action-delay.");
    }
  }
}
