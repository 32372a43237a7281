package episweep.internal.simulation;

import episweep.internal.choice.Algorithms;
import episweep.internal.dynamics.Dynamics;
import episweep.internal.dynamics.Move;
import episweep.internal.problem.Problem;
import episweep.internal.problem.Solution;
import episweep.internal.problem.Yardsticks;
import episweep.internal.problem.Yardsticks.Measure;
import episweep.scenario.Scenario;
import episweep.summary.Method;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** Gillespie's direct method under one policy. A seed gives the same runs on every machine. */
public final class Simulation {
  /** Is told the state at the start and after each event, with the control that it calls for. */
  public interface Observer {
    void see(double time, int[] state, double u);
  }

  private final Scenario scenario;
  private final Rule rule;
  private final Dynamics dynamics;
  private final ToIntFunction<int[]> policy;
  private final UniformRandomProvider random;
  private final Map<Measure, Solution> solved = new EnumMap<>(Measure.class);

  /** Solves the scenario, and prepares to run it. */
  public Simulation(Scenario scenario, Rule rule, long seed) {
    this.scenario = scenario;
    this.rule = rule;
    this.dynamics = new Dynamics(scenario);
    this.random = RandomSource.L64_X128_MIX.create(seed);
    Solution solution = solve(Measure.COST);
    Yardsticks yardsticks = new Yardsticks(problem(Measure.COST));
    int yardstick = yardstick(yardsticks, Measure.COST);
    this.policy =
        rule instanceof Rule.Optimal
            ? new StoredPolicy(dynamics, solution.tally().policy().orElseThrow())
            : state -> yardsticks.level(yardstick, dynamics.prevalence(state), 0);
  }

  /** Returns the solver's exact expectation under this policy, until the outbreak ends. */
  public double expected(Measure measure) {
    boolean optimal = rule instanceof Rule.Optimal;
    Solution solution = solve(optimal ? Measure.COST : measure);
    if (optimal && measure == Measure.COST) {
      return solution.cost().toDouble();
    }
    return solution
        .expectations()
        .get(yardstick(new Yardsticks(problem(measure)), measure))
        .toDouble();
  }

  private Solution solve(Measure measure) {
    return solved.computeIfAbsent(
        measure,
        unsolved -> Algorithms.choose(Method.ORDERED, scenario.model()).solve(problem(measure)));
  }

  private Problem problem(Measure measure) {
    List<Double> thresholds =
        rule instanceof Rule.Threshold threshold ? List.of(threshold.prevalence()) : List.of();
    // The ordered method has no use for a tolerance or a cap on sweeps.
    return new Problem(
        scenario,
        0,
        Long.MAX_VALUE,
        thresholds.isEmpty(),
        thresholds,
        rule instanceof Rule.Optimal,
        measure);
  }

  private int yardstick(Yardsticks yardsticks, Measure measure) {
    if (rule instanceof Rule.Constant constant) {
      return constant.level();
    }
    if (rule instanceof Rule.Threshold) {
      return yardsticks.threshold(0);
    }
    return measure == Measure.INFECTIONS ? yardsticks.infections() : yardsticks.duration();
  }

  /** Makes the next run, until the outbreak ends or the time reaches a horizon. */
  public Outbreak run(double horizon, Observer observer) {
    int[] state = dynamics.start();
    double[] cumulative = new double[dynamics.events()];
    double time = 0;
    double cost = 0;
    int peak = 0;
    long finalSize = scenario.initialInfected();
    while (true) {
      peak = Math.max(peak, dynamics.prevalence(state));
      boolean ended = dynamics.hasEnded(state);
      int level = ended ? 0 : policy.applyAsInt(state);
      observer.see(time, state, dynamics.controls().u(level));
      if (ended) {
        return new Outbreak(cost, time, peak, finalSize, true);
      }
      double total = 0;
      for (int event = 0; event < cumulative.length; event++) {
        total += dynamics.rate(event, state, level);
        cumulative[event] = total;
      }
      double wait = -StrictMath.log1p(-random.nextDouble()) / total;
      cost += dynamics.cost(state, level) * Math.min(wait, horizon - time);
      time += wait;
      if (time >= horizon) {
        return new Outbreak(cost, horizon, peak, finalSize, false);
      }
      Move move = dynamics.move(choose(cumulative, total));
      move.apply(state);
      finalSize += move.infections();
    }
  }

  private int choose(double[] cumulative, double total) {
    // A draw is below 1, so its product with the total is below the total even after rounding.
    double drawn = random.nextDouble() * total;
    int event = 0;
    while (cumulative[event] <= drawn) {
      event++;
    }
    return event;
  }
}
