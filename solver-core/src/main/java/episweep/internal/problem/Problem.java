package episweep.internal.problem;

import episweep.internal.numeric.Decimals;
import episweep.scenario.Scenario;
import java.math.RoundingMode;
import java.util.List;
import java.util.concurrent.CancellationException;

/**
 * A scenario and what is wanted of it.
 *
 * @param scenario the scenario
 * @param tolerance the relative error at which an iterative method may stop
 * @param maxIterations the sweeps after which it fails
 * @param baselines whether to evaluate the constant levels, infections and duration
 * @param thresholds the prevalences of the threshold rules to evaluate
 * @param policies whether to keep the whole policy
 * @param ruleMeasure what to add up under the constant levels and the threshold rules
 */
public record Problem(
    Scenario scenario,
    double tolerance,
    long maxIterations,
    boolean baselines,
    List<Double> thresholds,
    boolean policies,
    Yardsticks.Measure ruleMeasure) {

  /** Describes the usual problem, in which constant levels and threshold rules are costed. */
  public Problem(
      Scenario scenario,
      double tolerance,
      long maxIterations,
      boolean baselines,
      List<Double> thresholds,
      boolean policies) {
    this(
        scenario,
        tolerance,
        maxIterations,
        baselines,
        thresholds,
        policies,
        Yardsticks.Measure.COST);
  }

  /** Returns, for each threshold rule, the highest i at which it does not yet intervene. */
  public int[] thresholdCounts() {
    int[] counts = new int[thresholds.size()];
    for (int rule = 0; rule < counts.length; rule++) {
      counts[rule] =
          Decimals.share(thresholds.get(rule), scenario.population(), RoundingMode.FLOOR);
    }
    return counts;
  }

  /** Abandons the solve if the thread has been interrupted, as a cancelled Spark task's is. */
  public static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the solver was interrupted");
    }
  }
}
