package episweep.solver;

import episweep.internal.choice.Algorithms;
import episweep.internal.numeric.Decimals;
import episweep.internal.problem.Algorithm;
import episweep.internal.problem.Problem;
import episweep.internal.problem.Solution;
import episweep.scenario.InvalidScenarioException;
import episweep.scenario.Scenario;
import episweep.summary.Estimate;
import episweep.summary.Method;
import episweep.summary.Summary;
import episweep.summary.UnsolvableException;
import java.io.Serializable;
import java.util.List;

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

  private Solver(
      Method method,
      double tolerance,
      long maxIterations,
      boolean baselines,
      List<Double> thresholds,
      boolean policies) {
    this.method = method;
    this.tolerance = tolerance;
    this.maxIterations = maxIterations;
    this.baselines = baselines;
    this.thresholds = thresholds;
    this.policies = policies;
  }

  /** Returns the solver of a sweep file with no settings: the ordered method, with baselines. */
  public static Solver standard() {
    return new Solver(Method.ORDERED, 1e-9, 1_000_000, true, List.of(), false);
  }

  /** Returns a copy that uses the given method. */
  public Solver withMethod(Method value) {
    return new Solver(value, tolerance, maxIterations, baselines, thresholds, policies);
  }

  /** Returns a copy whose textbook method stops at this relative error, above 0 and below 1. */
  public Solver withTolerance(double value) {
    if (!(value > 0 && value < 1)) {
      throw new IllegalArgumentException(
          "tolerance must be above 0 and below 1, found " + Decimals.text(value));
    }
    return new Solver(method, value, maxIterations, baselines, thresholds, policies);
  }

  /** Returns a copy whose textbook method fails after this many sweeps, at least 1. */
  public Solver withMaxIterations(long value) {
    if (value < 1) {
      throw new IllegalArgumentException("max_iterations must be 1 or more, found " + value);
    }
    return new Solver(method, tolerance, value, baselines, thresholds, policies);
  }

  /** Returns a copy that does, or does not, fill in {@link Summary#baselines()}. */
  public Solver withBaselines(boolean value) {
    return new Solver(method, tolerance, maxIterations, value, thresholds, policies);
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
    return new Solver(method, tolerance, maxIterations, baselines, sorted, policies);
  }

  /** Returns a copy that does, or does not, fill in {@link Summary#policy()}. */
  public Solver withPolicies(boolean value) {
    return new Solver(method, tolerance, maxIterations, baselines, thresholds, value);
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

  /**
   * Solves a scenario on the calling thread.
   *
   * @throws UnsolvableException if it has no result that can be vouched for
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public Summary solve(Scenario scenario) {
    long started = System.nanoTime();
    Problem problem = problem(scenario);
    Algorithm algorithm = Algorithms.choose(method, scenario.model());
    Solution solution;
    try {
      solution = algorithm.solve(problem);
    } catch (InvalidScenarioException e) {
      throw new UnsolvableException(String.valueOf(e.getMessage())); // A shape failed at a level.
    } catch (ArithmeticException e) {
      throw new UnsolvableException(
          "the rates and costs span more than a double can hold: " + e.getMessage());
    }
    return Summaries.of(problem, solution, method, (System.nanoTime() - started) / 1e6);
  }

  /** Returns what solving a scenario would take. */
  public Estimate estimate(Scenario scenario) {
    return Algorithms.choose(method, scenario.model()).estimate(problem(scenario));
  }

  private Problem problem(Scenario scenario) {
    return new Problem(scenario, tolerance, maxIterations, baselines, thresholds, policies);
  }
}
