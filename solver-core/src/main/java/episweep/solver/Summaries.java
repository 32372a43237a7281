package episweep.solver;

import episweep.internal.numeric.WideDouble;
import episweep.internal.problem.Problem;
import episweep.internal.problem.Solution;
import episweep.internal.problem.Yardsticks;
import episweep.internal.structure.LineRuns;
import episweep.summary.Baselines;
import episweep.summary.Effort;
import episweep.summary.Method;
import episweep.summary.Summary;
import episweep.summary.ThresholdCost;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Derives a summary from any algorithm's solution, taking ratios before costs can overflow. */
final class Summaries {
  private final Solution solution;
  private final Yardsticks yardsticks;

  /** Two costs count as equal up to this ratio: a tie, or all that the method can tell apart. */
  private final double sameCost;

  private Summaries(Problem problem, Solution solution) {
    this.solution = solution;
    this.yardsticks = new Yardsticks(problem);
    this.sameCost = 1 + LineRuns.TIE + 2 * solution.errorBound().orElse(0);
  }

  static Summary of(Problem problem, Solution solution, Method method, double millis) {
    Summaries parts = new Summaries(problem, solution);
    return new Summary(
        problem.scenario(),
        new Effort(method, solution.states(), solution.iterations(), solution.errorBound(), millis),
        solution.cost().toDouble(),
        solution.cost().log10(),
        solution.controls().u(solution.startLevel()),
        solution.controls().reproductionNumber(solution.startLevel()),
        solution.tally().structure(),
        problem.baselines() ? Optional.of(parts.baselines()) : Optional.empty(),
        parts.thresholds(problem.thresholds()),
        solution.tally().policy());
  }

  private Baselines baselines() {
    List<WideDouble> costs = solution.expectations().subList(0, yardsticks.constants());
    WideDouble least = Collections.min(costs);
    int best = 0;
    while (costs.get(best).ratioTo(least) > sameCost) {
      best++;
    }
    return new Baselines(
        costs.stream().map(WideDouble::toDouble).toList(),
        solution.controls().u(best),
        costs.get(best).toDouble(),
        ratioToOptimum(least) - 1,
        solution.expectations().get(yardsticks.infections()).toDouble(),
        solution.expectations().get(yardsticks.duration()).toDouble());
  }

  private List<ThresholdCost> thresholds(List<Double> prevalences) {
    List<ThresholdCost> rules = new ArrayList<>();
    for (int rule = 0; rule < prevalences.size(); rule++) {
      WideDouble cost = solution.expectations().get(yardsticks.threshold(rule));
      rules.add(new ThresholdCost(prevalences.get(rule), cost.toDouble(), ratioToOptimum(cost)));
    }
    return List.copyOf(rules);
  }

  /** No policy beats the optimum, and rounding noise is not regret. */
  private double ratioToOptimum(WideDouble cost) {
    double ratio = cost.ratioTo(solution.cost());
    return ratio <= sameCost ? 1 : ratio;
  }
}
