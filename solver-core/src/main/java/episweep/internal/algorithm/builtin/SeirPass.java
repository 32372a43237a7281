package episweep.internal.algorithm.builtin;

import episweep.internal.algorithm.Execution;
import episweep.internal.algorithm.Problem;
import episweep.internal.algorithm.builtin.Wavefront.Band;
import episweep.internal.policy.PolicyTally;
import episweep.scenario.BuiltInModel;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;

/**
 * SEIR in one pass: s, then e, then i, each ascending. O(N^3) time and O(N^2) memory.
 *
 * <p>A line needs, of the lines with one susceptible fewer, only that with the same s + e. So the
 * lines of one s are a band of a {@link Wavefront}, and s + e is the step.
 */
final class SeirPass extends Pass {
  private final LaneKernel kernel;
  private final double[] inverse;

  /** As {@link SeirLine} keeps J, and likewise for each group of lanes. */
  private final double[][] optimum;

  private final double[][][] totals;

  SeirPass(Problem problem, Coefficients model, List<Lane> lanes, LaneKernel kernel) {
    super(problem, model, lanes);
    this.kernel = kernel;
    inverse = LineSolver.inverses(population);
    optimum = SeirLine.triangle(population, 1);
    totals = new double[Lanes.groups(lanes.size(), kernel.width())][][];
    Arrays.setAll(totals, group -> SeirLine.triangle(population, kernel.width()));
  }

  @Override
  void run(Execution execution) {
    new Wavefront(population, execution.threads(), () -> new SeirBands(execution.progress())).run();
    recordValues(optimum[0], kernel.width(), group -> totals[group][0]);
  }

  private final class SeirBands implements Wavefront.BandSolver {
    private final DoubleConsumer progress;
    private final SeirLine line = new SeirLine(model, optimum, inverse);
    private final Lanes[] groups = Lanes.covering(model, lanes, kernel.width());
    private final BuiltInLine place = new BuiltInLine(BuiltInModel.SEIR, population);
    private final int idleLevel = model.cheapestLevel(0);
    private PolicyTally ofBand = tally.blank();

    SeirBands(DoubleConsumer progress) {
      this.progress = progress;
    }

    @Override
    public void solve(Band band) {
      int s = band.number;
      for (int e = 0; e <= population - s; e++) {
        band.enter(s + e);
        int last = population - s - e;
        line.solveLine(s, e, last);
        if (s > 0) {
          ofBand.add(place.at(s, e), line.runs);
        }
        for (int group = 0; group < groups.length && isReachable(s); group++) {
          waitForIncubation(group, e);
          evaluate(group, s, e, last);
        }
        if (s == population - infectedAtStart && e == 0) {
          recordStartLevel(line.runs);
        }
      }
    }

    /** With nobody infected, the only event is the end of someone's incubation. */
    private void waitForIncubation(int group, int e) {
      if (e > 0) {
        groups[group].aim(0, 0, idleLevel);
        double time = 1 / (model.incubation * e);
        for (int lane = 0; lane < groups[group].used; lane++) {
          totals[group][e][lane] =
              groups[group].fixed[lane] * time + totals[group][e - 1][kernel.width() + lane];
        }
      }
    }

    private void evaluate(int group, int s, int e, int last) {
      double[][] rows = totals[group];
      double incubation = model.incubation * e;
      for (int from = 1, to; from <= last; from = to + 1) {
        to = groups[group].aim(s, from, last, line.runs);
        kernel.seir(
            groups[group], rows[e], rows[e + 1], rows[Math.max(0, e - 1)], incubation, from, to);
      }
    }

    @Override
    public void finish(Band band) {
      tally.add(ofBand);
      ofBand = tally.blank();
      double left = 1 - (band.number + 1.0) / population;
      progress.accept(1 - left * left * left);
    }
  }
}
