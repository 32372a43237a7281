package episweep.internal.algorithm.builtin;

import episweep.internal.algorithm.Execution;
import episweep.internal.algorithm.Problem;
import episweep.internal.model.Diagram.HerdImmunity;
import episweep.internal.numeric.WideDouble;
import episweep.internal.policy.LineRuns;
import episweep.internal.policy.PolicyTally;
import episweep.scenario.BuiltInModel;
import episweep.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * One visit to every state of a built-in model, and what it gathers on the way, in the units of the
 * {@link Coefficients}. Used once.
 */
abstract sealed class Pass permits SiPass, SirPass, SeirPass {
  final int population;
  final int infectedAtStart;
  final Coefficients model;
  final List<Lane> lanes;
  final PolicyTally tally;

  /** J at the start. */
  WideDouble cost = WideDouble.ZERO;

  int startLevel;

  /** The value of each lane at the start. */
  final List<WideDouble> values = new ArrayList<>();

  Pass(Problem problem, Coefficients model, List<Lane> lanes) {
    Scenario scenario = problem.scenario();
    population = scenario.population();
    infectedAtStart = scenario.initialInfected();
    this.model = model;
    this.lanes = lanes;
    HerdImmunity immunity =
        scenario.model() == BuiltInModel.SI ? HerdImmunity.THRESHOLD_ONLY : HerdImmunity.LASTING;
    tally = new PolicyTally(scenario, model.controls, immunity, problem.keepPolicy());
  }

  /** Visits the states, adding each line to the tally and recording the values at the start. */
  abstract void run(Execution execution);

  /** Records the level at the start, given the policy on the start's line. */
  final void recordStartLevel(LineRuns runs) {
    startLevel =
        infectedAtStart == population
            ? model.cheapestLevel(population)
            : runs.levelAt(infectedAtStart);
  }

  /**
   * Records the values at the start, from the arrays that held the start's line: that of J, and
   * that of each group of so many lanes. The start is the last state of its line, and later lines
   * are shorter, so they leave it as it is.
   */
  final void recordValues(double[] optimum, int width, IntFunction<double[]> line) {
    cost = WideDouble.of(optimum[infectedAtStart]);
    for (int lane = 0; lane < lanes.size(); lane++) {
      values.add(WideDouble.of(line.apply(lane / width)[infectedAtStart * width + lane % width]));
    }
  }

  /** Returns whether the start can lead to states with s susceptible. Others need no totals. */
  final boolean isReachable(int s) {
    return s <= population - infectedAtStart;
  }
}
