package episweep.solver;

import episweep.internal.algorithm.Total;
import episweep.internal.model.Mdp;
import episweep.internal.model.Measure;
import episweep.internal.model.Measure.Standard;
import episweep.policy.Policy;
import episweep.scenario.Parameter;
import episweep.scenario.Scenario;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The totals that a solver's settings ask of a scenario. {@link Answers} reads them back. */
final class Questions {
  static final Policy OPTIMAL = new Policy.Optimal();

  private Questions() {}

  /** Returns those of a summary, with the totals of one policy side by side. */
  static List<Total> ofSummary(Solver solver, Scenario scenario) {
    List<Total> totals = new ArrayList<>();
    if (solver.baselines()) {
      constants(scenario).forEach(constant -> totals.add(new Total(constant, Standard.COST)));
      totals.add(new Total(OPTIMAL, Standard.INFECTIONS));
      totals.add(new Total(OPTIMAL, Standard.DURATION));
    }
    if (!Mdp.controllerOf(scenario).isFree()) {
      totals.add(new Total(OPTIMAL, Standard.CHANGES));
    }
    addMeasures(solver, OPTIMAL, totals);
    for (double prevalence : solver.thresholds()) {
      totals.add(new Total(new Policy.Threshold(prevalence), Standard.COST));
    }
    for (Policy rule : solver.rules().values()) {
      totals.add(new Total(rule, Standard.COST));
      addMeasures(solver, rule, totals);
    }
    return totals;
  }

  /** Returns all that can be asked of one policy. */
  static List<Total> ofPolicy(Solver solver, Scenario scenario, Policy policy) {
    List<Total> totals = new ArrayList<>();
    for (Standard measure : Standard.values()) {
      if (measure != Standard.CHANGES || !Mdp.controllerOf(scenario).isFree()) {
        totals.add(new Total(policy, measure));
      }
    }
    addMeasures(solver, policy, totals);
    return totals;
  }

  private static void addMeasures(Solver solver, Policy policy, List<Total> totals) {
    solver
        .measures()
        .forEach((name, rate) -> totals.add(new Total(policy, new Measure.Named(name, rate))));
  }

  /** Returns a constant policy for every action, ordered by u and then by the further controls. */
  private static List<Policy.Constant> constants(Scenario scenario) {
    List<Map<String, Double>> others = List.of(Map.of());
    for (Map.Entry<String, List<Double>> control : scenario.model().controls().entrySet()) {
      List<Map<String, Double>> longer = new ArrayList<>();
      for (Map<String, Double> values : others) {
        for (double value : control.getValue()) {
          longer.add(new HashMap<>(values));
          longer.get(longer.size() - 1).put(control.getKey(), value);
        }
      }
      others = longer;
    }
    List<Policy.Constant> constants = new ArrayList<>();
    int levels = (int) scenario.get(Parameter.LEVELS);
    for (int level = 0; level < levels; level++) {
      for (Map<String, Double> values : others) {
        constants.add(new Policy.Constant(level, values));
      }
    }
    return constants;
  }
}
