package episweep.sweep;

import episweep.scenario.InvalidScenarioException;
import episweep.scenario.Parameter;
import episweep.scenario.Scenario;
import episweep.solver.Solver;
import episweep.summary.Estimate;
import episweep.sweep.space.Choice;
import episweep.sweep.space.Probe;
import episweep.sweep.text.Mistake;
import episweep.sweep.text.Place;

/** Checks that the values of probes fit together, and totals the work that they stand for. */
final class Survey {
  private final Solver solver;
  private final Place sweep;
  private double states;
  private double seconds;
  private double longestSeconds;
  private double largestBytes = -1;
  private String largest = "";

  Survey(Solver solver, Place sweep) {
    this.solver = solver;
    this.sweep = sweep;
  }

  /** Adds a probe, and returns the estimate for one of its scenarios. */
  Estimate add(Probe probe) {
    Scenario scenario;
    try {
      scenario = Choice.scenario(probe.choices());
    } catch (InvalidScenarioException e) {
      throw new Mistake(place(probe, e.key()), String.valueOf(e.getMessage()));
    }
    Estimate estimate = solver.estimate(scenario);
    if (probe.weight() > 0) {
      repeat(probe.weight() * estimate.states(), probe.weight() * estimate.seconds());
    }
    longestSeconds = Math.max(longestSeconds, estimate.seconds());
    if (estimate.bytes() > largestBytes) {
      largestBytes = estimate.bytes();
      largest =
          place(probe, Parameter.POPULATION.key())
              + (": " + scenario.model().key() + ", population " + scenario.population());
    }
    return estimate;
  }

  /** Adds work that is like some already added, and so needs no checking. */
  void repeat(double moreStates, double moreSeconds) {
    states += moreStates;
    seconds += moreSeconds;
  }

  private Place place(Probe probe, String key) {
    return probe.places().getOrDefault(key, probe.places().getOrDefault("grid", sweep));
  }

  Sweep.Workload workload(long scenarios) {
    return new Sweep.Workload(scenarios, states, seconds, longestSeconds, largestBytes, largest);
  }
}
