package episweep.solver;

import episweep.internal.algorithm.Execution;
import episweep.internal.algorithm.Problem;
import episweep.internal.algorithm.Total;
import episweep.internal.algorithm.builtin.BuiltInPasses;
import episweep.internal.formula.FormulaException;
import episweep.internal.model.Mdp;
import episweep.internal.numeric.Decimals;
import episweep.policy.Policy;
import episweep.scenario.InvalidDefinitionException;
import episweep.scenario.InvalidScenarioException;
import episweep.scenario.Scenario;
import episweep.summary.Estimate;
import episweep.summary.Method;
import episweep.summary.Summary;
import episweep.summary.Totals;
import episweep.summary.UnsolvableException;
import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.IntSupplier;

/**
 * Finds the policy of least expected total cost, and summarises it. Immutable and thread-safe.
 *
 * <p>A scenario gives the same bits on every machine, apart from the time taken.
 */
public final class Solver implements Serializable {
  private static final long serialVersionUID = 1;

  private final Method method;
  private final double tolerance;
  private final long maxIterations;
  private final boolean baselines;
  private final List<Double> thresholds;
  private final boolean policies;
  private final Map<String, String> measures;
  private final Map<String, Policy.Rule> rules;

  private Solver(
      Method method,
      double tolerance,
      long maxIterations,
      boolean baselines,
      List<Double> thresholds,
      boolean policies,
      Map<String, String> measures,
      Map<String, Policy.Rule> rules) {
    this.method = method;
    this.tolerance = tolerance;
    this.maxIterations = maxIterations;
    this.baselines = baselines;
    this.thresholds = thresholds;
    this.policies = policies;
    this.measures = measures;
    this.rules = rules;
  }

  /** Returns the solver of a sweep file with no settings: the ordered method, with baselines. */
  public static Solver standard() {
    return new Solver(Method.ORDERED, 1e-9, 1_000_000, true, List.of(), false, Map.of(), Map.of());
  }

  /** Returns a copy that uses the given method. */
  public Solver withMethod(Method value) {
    return new Solver(
        value, tolerance, maxIterations, baselines, thresholds, policies, measures, rules);
  }

  /** Returns a copy whose textbook method stops at this relative error, above 0 and below 1. */
  public Solver withTolerance(double value) {
    if (!(value > 0 && value < 1)) {
      throw new IllegalArgumentException(
          "tolerance must be above 0 and below 1, found " + Decimals.text(value));
    }
    return new Solver(
        method, value, maxIterations, baselines, thresholds, policies, measures, rules);
  }

  /** Returns a copy whose textbook method fails after this many sweeps, at least 1. */
  public Solver withMaxIterations(long value) {
    if (value < 1) {
      throw new IllegalArgumentException("max_iterations must be 1 or more, found " + value);
    }
    return new Solver(method, tolerance, value, baselines, thresholds, policies, measures, rules);
  }

  /** Returns a copy that does, or does not, fill in {@link Summary#baselines()}. */
  public Solver withBaselines(boolean value) {
    return new Solver(
        method, tolerance, maxIterations, value, thresholds, policies, measures, rules);
  }

  /** Returns a copy that costs the threshold rule at these shares of N, ascending and each once. */
  public Solver withThresholds(List<Double> prevalences) {
    for (double prevalence : prevalences) {
      if (!(prevalence >= 0 && prevalence <= 1)) {
        throw new IllegalArgumentException(
            "thresholds must be shares of N between 0 and 1, found " + Decimals.text(prevalence));
      }
    }
    List<Double> sorted = prevalences.stream().map(p -> p + 0.0).distinct().sorted().toList();
    return new Solver(
        method, tolerance, maxIterations, baselines, sorted, policies, measures, rules);
  }

  /** Returns a copy that does, or does not, fill in {@link Summary#policy()}. */
  public Solver withPolicies(boolean value) {
    return new Solver(
        method, tolerance, maxIterations, baselines, thresholds, value, measures, rules);
  }

  /**
   * Returns a copy that adds up these rates, under the optimal policy and under each rule. Each is
   * a formula of the state, the parameters and the controls, and must come out 0 or more.
   */
  public Solver withMeasures(Map<String, String> rates) {
    return new Solver(
        method, tolerance, maxIterations, baselines, thresholds, policies, byName(rates), rules);
  }

  /** Returns a copy that costs these rules. */
  public Solver withRules(Map<String, Policy.Rule> named) {
    return new Solver(
        method, tolerance, maxIterations, baselines, thresholds, policies, measures, byName(named));
  }

  private static <T> Map<String, T> byName(Map<String, T> values) {
    return Collections.unmodifiableMap(new TreeMap<>(Map.copyOf(values)));
  }

  /** Returns the method. */
  public Method method() {
    return method;
  }

  /** Returns the relative error at which the textbook method stops. */
  public double tolerance() {
    return tolerance;
  }

  /** Returns the number of sweeps after which the textbook method fails. */
  public long maxIterations() {
    return maxIterations;
  }

  /** Returns whether baselines are computed. */
  public boolean baselines() {
    return baselines;
  }

  /** Returns the prevalences at which the threshold rule is costed. */
  public List<Double> thresholds() {
    return thresholds;
  }

  /** Returns whether whole policies are kept. */
  public boolean policies() {
    return policies;
  }

  /** Returns the formula of each measure, in the order of their names. */
  public Map<String, String> measures() {
    return measures;
  }

  /** Returns the rules that are costed, in the order of their names. */
  public Map<String, Policy.Rule> rules() {
    return rules;
  }

  /** Returns whether this JVM has the vector module, which makes baselines faster. */
  public static boolean isVectorised() {
    return BuiltInPasses.isVectorised();
  }

  /**
   * Checks that the measures and rules name only what a scenario has.
   *
   * @throws InvalidDefinitionException with the path {@code [measures, NAME]} or {@code [rules,
   *     NAME, CONTROL]} if one does not
   */
  public void check(Scenario scenario) {
    measures.forEach((name, rate) -> check(rate, scenario, "measures", name));
    rules.forEach((name, rule) -> check(name, rule, scenario));
  }

  private static void check(String name, Policy.Rule rule, Scenario scenario) {
    for (Map.Entry<String, String> formula : byName(rule.formulas()).entrySet()) {
      String control = formula.getKey();
      if (!control.equals("u") && !scenario.model().controls().containsKey(control)) {
        throw new InvalidDefinitionException(
            List.of("rules", name, control),
            -1,
            "model " + scenario.model().key() + " has no control " + control);
      }
      check(formula.getValue(), scenario, "rules", name, control);
    }
  }

  private static void check(String formula, Scenario scenario, String... path) {
    try {
      Mdp.checkFormula(formula, scenario);
    } catch (FormulaException e) {
      throw new InvalidDefinitionException(
          List.of(path), e.offset(), "in model " + scenario.model().key() + ", " + e.getMessage());
    }
  }

  /**
   * Solves a scenario on the calling thread.
   *
   * @throws InvalidDefinitionException if it fails the {@link #check}
   * @throws UnsolvableException if it has no result that can be vouched for
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public Summary solve(Scenario scenario) {
    return new Series(this, Execution.PLAIN).solve(scenario);
  }

  /**
   * Starts a series of solves. Any thread that works on one may call either argument.
   *
   * @param threads how many may work on a scenario, the caller's included. It is asked again as a
   *     solve goes on. A solve ends the threads that it starts
   * @param progress is told now and then the share of the scenario that is done, from 0 to 1, by
   *     the methods that can know it
   */
  public Series series(IntSupplier threads, DoubleConsumer progress) {
    return new Series(this, new Execution(threads, progress));
  }

  /**
   * Works out what any policy brings in a scenario, with this solver's method and measures. It
   * throws what {@link #solve} does.
   *
   * @throws IllegalArgumentException if the policy names what the scenario lacks
   */
  public Totals evaluate(Scenario scenario, Policy policy) {
    if (policy instanceof Policy.Rule rule) {
      check("", rule, scenario);
    }
    List<Total> totals = Questions.ofPolicy(this, scenario, policy);
    boolean optimise = policy instanceof Policy.Optimal;
    Problem problem = new Problem(scenario, tolerance, maxIterations, optimise, false, totals);
    return answer(problem, algorithms()).totalsOf(policy);
  }

  Algorithms algorithms() {
    return new Algorithms(method, Execution.PLAIN);
  }

  Answers answer(Problem problem, Algorithms algorithms) {
    check(problem.scenario());
    try {
      return new Answers(this, problem, algorithms.choose(problem).solve(problem));
    } catch (InvalidScenarioException e) {
      throw new UnsolvableException(String.valueOf(e.getMessage())); // A shape failed at a level.
    } catch (ArithmeticException e) {
      throw new UnsolvableException(
          "the rates and costs span more than a double can hold: " + e.getMessage());
    }
  }

  /** Returns what solving a scenario would take. */
  public Estimate estimate(Scenario scenario) {
    Problem problem = problem(scenario);
    return algorithms().choose(problem).estimate(problem);
  }

  Problem problem(Scenario scenario) {
    return new Problem(
        scenario, tolerance, maxIterations, true, policies, Questions.ofSummary(this, scenario));
  }
}
