package episweep.solver;

import static episweep.solver.Questions.OPTIMAL;

import episweep.internal.algorithm.Problem;
import episweep.internal.algorithm.Solution;
import episweep.internal.algorithm.Total;
import episweep.internal.model.Mdp;
import episweep.internal.model.Measure;
import episweep.internal.model.Measure.Standard;
import episweep.internal.numeric.WideDouble;
import episweep.internal.policy.LineRuns;
import episweep.internal.policy.PolicyReport;
import episweep.policy.Policy;
import episweep.scenario.Controls;
import episweep.summary.Baselines;
import episweep.summary.ControlStructure;
import episweep.summary.Effort;
import episweep.summary.RuleCost;
import episweep.summary.Summary;
import episweep.summary.ThresholdCost;
import episweep.summary.Totals;
import episweep.summary.UnsolvableException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Derives the public results from any algorithm's solution, taking ratios before costs overflow.
 */
final class Answers {
  /** Twice the relative rounding of the steps that one person adds to the longest outbreak. */
  private static final double ROUNDING_A_PERSON = 0x1p-50;

  private final Solver solver;
  private final Problem problem;
  private final Solution solution;

  /** Two costs count as equal up to this ratio: a tie, or all that the method can tell apart. */
  private final double sameCost;

  Answers(Solver solver, Problem problem, Solution solution) {
    this.solver = solver;
    this.problem = problem;
    this.solution = solution;
    sameCost = 1 + LineRuns.TIE + 2 * solution.errorBound().orElse(0);
  }

  Totals totalsOf(Policy policy) {
    return new Totals(
        total(policy, Standard.COST).toDouble(),
        total(policy, Standard.INFECTIONS).toDouble(),
        total(policy, Standard.DURATION).toDouble(),
        changes(policy).orElse(0),
        measures(policy));
  }

  Summary summary(double millis) {
    Solution.Optimum optimum = solution.optimum().orElseThrow();
    PolicyReport policy = optimum.policy();
    List<Policy.Constant> constants = new ArrayList<>();
    List<WideDouble> costs = new ArrayList<>();
    for (int k = 0; k < problem.totals().size(); k++) {
      if (problem.totals().get(k).policy() instanceof Policy.Constant constant) {
        constants.add(constant);
        costs.add(solution.totals().get(k));
      }
    }
    Optional<Policy.Constant> best =
        costs.isEmpty() ? Optional.empty() : Optional.of(constants.get(firstLeast(costs)));
    return new Summary(
        problem.scenario(),
        new Effort(
            solver.method(), policy.states(), solution.iterations(), solution.errorBound(), millis),
        optimum.cost().toDouble(),
        optimum.cost().log10(),
        policy.levels().u(policy.startLevel()),
        policy.levels().reproductionNumber(policy.startLevel()),
        policy.tally().structure(),
        best.map(constant -> baselines(costs, constant, policy.levels())),
        solver.thresholds().stream().map(this::threshold).toList(),
        policy.tally().policy(),
        policy.controls().stream().map(control -> withBest(control, best)).toList(),
        measures(OPTIMAL),
        solver.rules().entrySet().stream().map(e -> rule(e.getKey(), e.getValue())).toList(),
        changes(OPTIMAL),
        policy.actions());
  }

  private WideDouble total(Policy policy, Measure measure) {
    // The constant levels come first, and can be thousands.
    return solution.totals().get(problem.totals().lastIndexOf(new Total(policy, measure)));
  }

  private OptionalDouble changes(Policy policy) {
    return Mdp.controllerOf(problem.scenario()).isFree()
        ? OptionalDouble.empty()
        : OptionalDouble.of(total(policy, Standard.CHANGES).toDouble());
  }

  private Map<String, Double> measures(Policy policy) {
    Map<String, Double> values = new LinkedHashMap<>();
    solver
        .measures()
        .forEach(
            (name, rate) ->
                values.put(name, total(policy, new Measure.Named(name, rate)).toDouble()));
    return Collections.unmodifiableMap(values);
  }

  private int firstLeast(List<WideDouble> costs) {
    WideDouble least = Collections.min(costs);
    int first = 0;
    while (costs.get(first).ratioTo(least) > sameCost) {
      first++;
    }
    return first;
  }

  /** Takes the costs of all actions. That of a level is the least of those that have it. */
  private Baselines baselines(List<WideDouble> costs, Policy.Constant best, Controls levels) {
    int each = costs.size() / levels.count();
    List<Double> byLevel = new ArrayList<>();
    for (int first = 0; first < costs.size(); first += each) {
      byLevel.add(Collections.min(costs.subList(first, first + each)).toDouble());
    }
    return new Baselines(
        List.copyOf(byLevel),
        levels.u(best.level()),
        byLevel.get(best.level()),
        ratioToOptimum(Collections.min(costs), "a constant level") - 1,
        total(OPTIMAL, Standard.INFECTIONS).toDouble(),
        total(OPTIMAL, Standard.DURATION).toDouble(),
        costs.get(0).toDouble());
  }

  private static ControlStructure withBest(
      ControlStructure control, Optional<Policy.Constant> best) {
    return new ControlStructure(
        control.name(),
        control.initial(),
        control.decisionStates(),
        control.violations(),
        control.relaxations(),
        control.constancy(),
        best.map(constant -> constant.others().get(control.name()))
            .map(OptionalDouble::of)
            .orElse(OptionalDouble.empty()));
  }

  private ThresholdCost threshold(double prevalence) {
    WideDouble cost = total(new Policy.Threshold(prevalence), Standard.COST);
    return new ThresholdCost(prevalence, cost.toDouble(), ratioToOptimum(cost, "a threshold rule"));
  }

  private RuleCost rule(String name, Policy rule) {
    WideDouble cost = total(rule, Standard.COST);
    return new RuleCost(
        name, cost.toDouble(), ratioToOptimum(cost, "the rule " + name), measures(rule));
  }

  /** Rounding noise is not regret, and a policy that beats the optimum by more shows a fault. */
  private double ratioToOptimum(WideDouble cost, String policy) {
    double ratio = cost.ratioTo(solution.optimum().orElseThrow().cost());
    if (ratio * (sameCost + ROUNDING_A_PERSON * problem.scenario().population()) < 1) {
      throw new UnsolvableException(
          "%s costs %s times the optimum, which is a fault of the solver; please report it"
              .formatted(policy, ratio));
    }
    return ratio <= sameCost ? 1 : ratio;
  }
}
