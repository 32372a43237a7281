package episweep.sweep;

import episweep.scenario.InvalidScenarioException;
import episweep.scenario.Model;
import episweep.scenario.Parameter;
import episweep.scenario.Scenario;
import episweep.solver.Solver;
import episweep.summary.Estimate;
import episweep.summary.UnsolvableException;
import episweep.sweep.space.Choice;
import episweep.sweep.space.Probe;
import episweep.sweep.text.Mistake;
import episweep.sweep.text.Place;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;

/** Checks that the values of probes fit together, and finds the largest and the slowest. */
final class Survey {
  /** The total work of some scenarios. */
  record Work(double states, double seconds) {
    static final Work NONE = new Work(0, 0);

    Work plus(Work other) {
      return new Work(states + other.states, seconds + other.seconds);
    }
  }

  private final Solver solver;
  private final Place sweep;
  private final Map<String, Model> models = new LinkedHashMap<>();
  private double longestSeconds;
  private double largestBytes = -1;
  private String largest = "";

  Survey(Solver solver, Place sweep) {
    this.solver = solver;
    this.sweep = sweep;
  }

  /** Checks a probe, and returns the work that it stands for. */
  Work visit(Probe probe) {
    Scenario scenario;
    Estimate estimate;
    try {
      scenario = Choice.scenario(probe.choices());
      estimate = solver.estimate(scenario);
    } catch (InvalidScenarioException e) {
      throw new Mistake(place(probe, e.key()), String.valueOf(e.getMessage()));
    } catch (UnsolvableException e) {
      throw new Mistake(place(probe, Parameter.MODEL.key()), String.valueOf(e.getMessage()));
    }
    models.putIfAbsent(scenario.model().key(), scenario.model());
    longestSeconds = Math.max(longestSeconds, estimate.seconds());
    if (estimate.bytes() > largestBytes) {
      largestBytes = estimate.bytes();
      largest =
          place(probe, Parameter.POPULATION.key())
              + (": " + scenario.model().key() + ", population " + scenario.population());
    }
    return probe.weight() == 0
        ? Work.NONE
        : new Work(probe.weight() * estimate.states(), probe.weight() * estimate.seconds());
  }

  private Place place(Probe probe, String key) {
    return probe.places().apply(key).or(() -> probe.places().apply(GridReader.GRID)).orElse(sweep);
  }

  /** Returns the models that were met. */
  Collection<Model> models() {
    return models.values();
  }

  Sweep.Workload workload(long scenarios, Work work) {
    return new Sweep.Workload(
        scenarios, work.states(), work.seconds(), longestSeconds, largestBytes, largest);
  }
}
