package episweep.run;

import episweep.scenario.Scenario;
import episweep.solver.Solver;
import episweep.store.ResultFolder;
import episweep.store.schema.Table;
import episweep.sweep.ScenarioSpace;
import episweep.sweep.Stratum;
import episweep.sweep.Sweep;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * The scenarios of a sweep that have no summary in a folder.
 *
 * @param slices each has scenarios of one window of indices, whose costs are within a factor of 2
 * @param distinct the number of different scenarios in the sweep, stored or not
 */
record MissingScenarios(List<Slice> slices, long distinct) {
  /** A window has 2 to this power of indices. */
  static final int WINDOW_BITS = 16;

  /** The driver compares up to so many ids with as many in seconds, and in about 100 MB. */
  private static final long MOST_ON_THE_DRIVER = 2_000_000;

  /** Finds them, and starts Spark only if there are too many ids for the driver. */
  static MissingScenarios find(
      Sweep sweep, ScenarioSpace space, ResultFolder folder, Supplier<JavaSparkContext> spark)
      throws IOException {
    long stored = folder.findings(Table.SUMMARIES).scenarios();
    Optional<List<Stratum>> strata = sweep.strata();
    if (strata.isPresent() && stored == 0) {
      return new MissingScenarios(
          strata.get().stream().map(MissingScenarios::all).toList(), space.size());
    }
    return Math.max(stored, space.size()) <= MOST_ON_THE_DRIVER
        ? new SearchOnDriver(space, sweep.solver(), folder).find()
        : new SearchOnExecutors(spark.get(), space, sweep.solver(), strata.isEmpty()).find(folder);
  }

  private static Slice all(Stratum stratum) {
    return Slice.range(
        stratum.from(), stratum.count(), stratum.secondsEach() + Durations.ROW_SECONDS);
  }

  /** Returns the estimated time that a task spends on a scenario. */
  static double seconds(Solver solver, Scenario scenario) {
    return solver.estimate(scenario).seconds() + Durations.ROW_SECONDS;
  }

  long count() {
    return slices.stream().mapToLong(Slice::count).sum();
  }
}
