package episweep.internal.ordered;

import episweep.internal.problem.Algorithm;
import episweep.internal.problem.Problem;
import episweep.internal.problem.Solution;
import episweep.scenario.BuiltInModel;
import episweep.scenario.Parameter;
import episweep.summary.Estimate;

/** The ordered method for one of the built-in models. */
public final class OrderedPasses implements Algorithm {
  /** A run of a kept policy, with its share of the line's map and of the stored row. */
  private static final double BYTES_PER_RUN = 300;

  private final BuiltInModel model;
  private final LaneKernel kernel;

  public OrderedPasses(BuiltInModel model) {
    this(model, LaneKernel.FASTEST);
  }

  OrderedPasses(BuiltInModel model, LaneKernel kernel) {
    this.model = model;
    this.kernel = kernel;
  }

  /** Returns whether baselines use the vector module in this JVM. */
  public static boolean isVectorised() {
    return !(LaneKernel.FASTEST instanceof ScalarKernel);
  }

  @Override
  public Solution solve(Problem problem) {
    Pass pass =
        switch (model) {
          case SI -> new SiPass(problem);
          case SIR -> new SirPass(problem, kernel);
          case SEIR -> new SeirPass(problem, kernel);
        };
    return pass.solve(states(problem.scenario().population()));
  }

  private long states(long n) {
    return switch (model) {
      case SI -> n;
      case SIR -> n * (n + 1) / 2;
      case SEIR -> Math.multiplyExact(n * (n + 1) / 2, n + 5) / 3;
    };
  }

  /** The times are in nanoseconds, set between the two machines of docs/performance.md. */
  @Override
  public Estimate estimate(Problem problem) {
    double n = problem.scenario().population();
    double levels = problem.scenario().get(Parameter.LEVELS);
    int yardsticks = (problem.baselines() ? (int) levels + 2 : 0) + problem.thresholds().size();
    double groups = Lanes.groups(yardsticks, LaneKernel.WIDEST);
    double stretches = 2.0 + problem.thresholds().size();
    double lines =
        switch (model) {
          case SI -> 1;
          case SIR -> n;
          case SEIR -> n * (n + 1) / 2;
        };
    double states =
        switch (model) {
          case SI -> n;
          case SIR -> lines * (n + 1) / 2;
          case SEIR -> lines * (n + 5) / 3;
        };
    double perState =
        switch (model) {
          case SI -> 6 * levels + 7 * yardsticks;
          case SIR -> 1.6 + 5.2 * groups;
          case SEIR -> 2.5 + 16 * groups;
        };
    double perLine = 16 * levels + 70 * groups * stretches;
    double doubles =
        switch (model) {
          case SI -> 2 * n;
          case SIR -> (n + 2) * (2 + LaneKernel.WIDEST * groups);
          case SEIR -> (n + 3) * (n + 3) / 2 * (1 + LaneKernel.WIDEST * groups);
        };
    double keptRuns = problem.policies() ? 2 * lines : 0;
    double nanos = 2000 + 200 * levels + lines * perLine + states * perState + 500 * keptRuns;
    return new Estimate(
        states, nanos / 1e9, Double.BYTES * (doubles + 12 * levels) + BYTES_PER_RUN * keptRuns);
  }
}
