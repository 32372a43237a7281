package episweep.internal.ordered;

import episweep.internal.numeric.WideDouble;
import episweep.internal.problem.Problem;
import episweep.internal.problem.Solution;
import episweep.internal.problem.Yardsticks;
import episweep.internal.problem.Yardsticks.Measure;
import episweep.internal.structure.LineRuns;
import episweep.internal.structure.PolicyTally;
import episweep.internal.structure.PolicyTally.HerdImmunity;
import episweep.scenario.BuiltInModel;
import episweep.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;

/** One visit to every state of a built-in model, and what it gathers on the way. Used once. */
abstract sealed class Pass permits SiPass, SirPass, SeirPass {
  final int population;
  final int infectedAtStart;
  final Coefficients model;
  final Yardsticks yardsticks;
  final PolicyTally tally;

  private final List<WideDouble> expectations = new ArrayList<>();
  private WideDouble cost = WideDouble.ZERO;
  private int startLevel;

  Pass(Problem problem) {
    Scenario scenario = problem.scenario();
    population = scenario.population();
    infectedAtStart = scenario.initialInfected();
    model = new Coefficients(scenario);
    yardsticks = new Yardsticks(problem);
    HerdImmunity immunity =
        scenario.model() == BuiltInModel.SI ? HerdImmunity.THRESHOLD_ONLY : HerdImmunity.LASTING;
    tally = new PolicyTally(scenario, model.controls, immunity, problem.policies());
  }

  /** Visits the states, adding each line to the tally and recording the values at the start. */
  abstract void run();

  final Solution solve(long states) {
    run();
    return new Solution(
        model.controls,
        states,
        1,
        OptionalDouble.empty(),
        cost,
        startLevel,
        tally,
        List.copyOf(expectations));
  }

  /** Records J at the start, given the policy on the start's line. */
  final void recordOptimum(WideDouble value, LineRuns runs) {
    cost = model.restore(Measure.COST, value);
    startLevel =
        infectedAtStart == population
            ? model.cheapestLevel(population)
            : runs.levelAt(infectedAtStart);
  }

  /** Records the next yardstick's value at the start. */
  final void recordYardstick(WideDouble value) {
    expectations.add(model.restore(yardsticks.measure(expectations.size()), value));
  }

  /** Records both, given the values on the start's line for each group of so many lanes. */
  final void recordStart(double optimum, LineRuns runs, int width, IntFunction<double[]> line) {
    recordOptimum(WideDouble.of(optimum), runs);
    for (int yardstick = 0; yardstick < yardsticks.count(); yardstick++) {
      double[] values = line.apply(yardstick / width);
      recordYardstick(WideDouble.of(values[infectedAtStart * width + yardstick % width]));
    }
  }
}
