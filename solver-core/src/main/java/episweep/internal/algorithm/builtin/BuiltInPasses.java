package episweep.internal.algorithm.builtin;

import episweep.internal.algorithm.Algorithm;
import episweep.internal.algorithm.Execution;
import episweep.internal.algorithm.Problem;
import episweep.internal.algorithm.Solution;
import episweep.internal.algorithm.Total;
import episweep.internal.algorithm.builtin.Lane.Rate;
import episweep.internal.numeric.WideDouble;
import episweep.internal.policy.PolicyReport;
import episweep.internal.policy.PolicyTally;
import episweep.policy.Policy;
import episweep.scenario.BuiltInModel;
import episweep.scenario.Parameter;
import episweep.scenario.Scenario;
import episweep.summary.Estimate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The ordered method tuned for SI, SIR and SEIR as the paper poses them: an accelerator. It keeps
 * the last problem's {@link ConstantLevels} for the next, so it is for one caller at a time.
 */
public final class BuiltInPasses implements Algorithm {
  /** The parameters that the passes know nothing of, and that must so be at their defaults. */
  private static final Set<Parameter> OTHERS =
      EnumSet.complementOf(EnumSet.range(Parameter.MODEL, Parameter.LABEL));

  private static final Scenario DEFAULTS = Scenario.builder().set(Parameter.R0, 1).build();

  /** Fewer states are solved in a few hundredths of a second, and so on one thread. */
  private static final long STATES_WORTH_SHARING = 10_000_000;

  private final Execution execution;
  private final KernelChoice kernels;
  private @Nullable ConstantLevels last;

  public BuiltInPasses(Execution execution) {
    this(execution, KernelChoice.BY_SIZE);
  }

  BuiltInPasses(Execution execution, KernelChoice kernels) {
    this.execution = execution;
    this.kernels = kernels;
  }

  @Override
  public boolean supports(Problem problem) {
    Scenario scenario = problem.scenario();
    boolean supported = scenario.model() instanceof BuiltInModel;
    for (Parameter parameter : OTHERS) {
      supported &= isDefault(scenario, parameter);
    }
    for (Total total : problem.totals()) {
      supported &= Lane.supports(total, scenario.get(Parameter.LEVELS));
    }
    return supported;
  }

  private static boolean isDefault(Scenario scenario, Parameter parameter) {
    return (scenario.has(parameter) && DEFAULTS.has(parameter))
        ? scenario.get(parameter) == DEFAULTS.get(parameter)
        : scenario.text(parameter).equals(DEFAULTS.text(parameter));
  }

  /** Returns whether baselines use the vector module in this JVM. */
  public static boolean isVectorised() {
    return !(LaneKernel.FASTEST instanceof ScalarKernel);
  }

  @Override
  public Solution solve(Problem problem) {
    Coefficients model = new Coefficients(problem.scenario());
    List<Lane> asked = new ArrayList<>();
    List<Lane> lanes = new ArrayList<>();
    for (Total total : problem.totals()) {
      Lane lane = Lane.of(total, problem.scenario().population());
      asked.add(lane);
      if (!lane.isConstantCost()) {
        lanes.add(lane);
      }
    }
    int own = lanes.size();
    ConstantLevels constants = new ConstantLevels(model, asked);
    if (last != null) {
      constants.inherit(last);
    }
    lanes.addAll(constants.missing());

    long states =
        states((BuiltInModel) problem.scenario().model(), problem.scenario().population());
    Pass pass = pass(problem, model, lanes, kernels.forWork(states, lanes.size()));
    pass.run(states < STATES_WORTH_SHARING ? execution.onOneThread() : execution);
    constants.fill(pass.values.subList(own, lanes.size()));
    last = constants;

    PolicyReport policy =
        new PolicyReport(
            model.controls, states, pass.startLevel, pass.tally, List.of(), Optional.empty());
    return new Solution(
        Optional.of(new Solution.Optimum(model.restore(Rate.COST, pass.cost), policy)),
        totals(asked, pass, constants),
        1,
        OptionalDouble.empty());
  }

  private static Pass pass(
      Problem problem, Coefficients model, List<Lane> lanes, LaneKernel kernel) {
    return switch ((BuiltInModel) problem.scenario().model()) {
      case SI -> new SiPass(problem, model, lanes);
      case SIR -> new SirPass(problem, model, lanes, kernel);
      case SEIR -> new SeirPass(problem, model, lanes, kernel);
    };
  }

  /** Returns the totals in the order in which they were asked, and in the user's units. */
  private static List<WideDouble> totals(List<Lane> asked, Pass pass, ConstantLevels constants) {
    List<WideDouble> totals = new ArrayList<>();
    int constant = 0;
    int own = 0;
    for (Lane lane : asked) {
      WideDouble total =
          lane.isConstantCost() ? constants.cost(constant++) : pass.values.get(own++);
      totals.add(pass.model.restore(lane.rate(), total));
    }
    return totals;
  }

  private static long states(BuiltInModel model, long n) {
    return switch (model) {
      case SI -> n;
      case SIR -> n * (n + 1) / 2;
      case SEIR -> Math.multiplyExact(n * (n + 1) / 2, n + 5) / 3;
    };
  }

  /** The times are in nanoseconds on one core, for a scenario that shares nothing with the last. */
  @Override
  public Estimate estimate(Problem problem) {
    BuiltInModel model = (BuiltInModel) problem.scenario().model();
    double n = problem.scenario().population();
    double levels = problem.scenario().get(Parameter.LEVELS);
    boolean paysForTime =
        problem.scenario().get(Parameter.BASE_COST) + problem.scenario().get(Parameter.UPSILON) > 0;
    int totals = 0;
    double stretches = 2;
    for (Total total : problem.totals()) {
      totals += paysForTime && total.policy() instanceof Policy.Constant ? 2 : 1;
      stretches += total.policy() instanceof Policy.Threshold ? 1 : 0;
    }
    double groups = Lanes.groups(totals, LaneKernel.WIDEST);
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
          case SI -> 6 * levels + 7 * totals;
          case SIR -> 1.3 + 2.4 * groups;
          case SEIR -> 2.5 + 16 * groups;
        };
    double perLine = 10 * levels + 40 * groups * stretches;
    double doubles =
        switch (model) {
          case SI -> 2 * n;
          case SIR -> (n + 2) * (2 + LaneKernel.WIDEST * groups);
          case SEIR -> (n + 3) * (n + 3) / 2 * (1 + LaneKernel.WIDEST * groups);
        };
    double keptRuns = problem.keepPolicy() ? 2 * lines : 0;
    double nanos = 2000 + 200 * levels + lines * perLine + states * perState + 500 * keptRuns;
    return new Estimate(
        states,
        nanos / 1e9,
        Double.BYTES * (doubles + 12 * levels) + PolicyTally.BYTES_PER_RUN * keptRuns);
  }
}
