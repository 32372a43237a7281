package episweep.internal.algorithm.builtin;

import episweep.internal.algorithm.Execution;
import episweep.internal.algorithm.Problem;
import episweep.internal.algorithm.builtin.Wavefront.Band;
import episweep.scenario.BuiltInModel;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;

/**
 * SIR in one pass: s, then i, each ascending. O(N^2) time and O(N) memory.
 *
 * <p>An infection leaves s + i as it is, and a recovery lowers it. So the lines can be cut into
 * <b>tiles</b> at fixed values of s + i, and a line's tile needs only the same tile of the line
 * before. A band of lines is solved tile by tile, which keeps the values in the processor's cache
 * and lets the next band follow on another thread. The cuts do not depend on the threads, and so
 * neither does any rounding.
 */
final class SirPass extends Pass {
  static final int TILE = 2048;
  private static final int MOST_LINES_A_BAND = 64;

  /** Each line of a band has some arrays by level. */
  private static final int MOST_LEVELS_A_BAND = 1 << 14;

  private final LaneKernel kernel;
  private final int tiles;
  private final int linesABand;
  private final boolean inOneLoop;
  private final double[] inverse;

  /** As {@link SirLine} keeps J, and likewise for each group of lanes. */
  private final double[] optimum;

  private final double[][] totals;

  SirPass(Problem problem, Coefficients model, List<Lane> lanes, LaneKernel kernel) {
    super(problem, model, lanes);
    this.kernel = kernel;
    tiles = (population - 1) / TILE + 1;
    linesABand = tiles == 1 ? 1 : Math.min(MOST_LINES_A_BAND, MOST_LEVELS_A_BAND / model.levels());
    inOneLoop =
        tiles == 1 && lanes.equals(SirLineWithTotals.LANES) && kernel.width() == lanes.size();
    inverse = LineSolver.inverses(population);
    optimum = new double[population + 2];
    int groups = Lanes.groups(lanes.size(), kernel.width());
    totals = new double[groups][Math.multiplyExact(population + 2, kernel.width())];
  }

  @Override
  void run(Execution execution) {
    int bands = (population - 1) / linesABand + 1;
    new Wavefront(bands, execution.threads(), () -> new SirBands(execution.progress())).run();
    recordValues(optimum, kernel.width(), group -> totals[group]);
  }

  private final class SirBands implements Wavefront.BandSolver {
    private final DoubleConsumer progress;
    private final SirLine[] lines = new SirLine[linesABand];
    private final Lanes[] groups =
        Lanes.covering(model, inOneLoop ? List.of() : lanes, kernel.width());
    private final BuiltInLine place = new BuiltInLine(BuiltInModel.SIR, population);

    /** The band has the lines from this s up to, but not including, that one. */
    private int first;

    private int end;

    SirBands(DoubleConsumer progress) {
      this.progress = progress;
      Arrays.setAll(
          lines,
          line ->
              inOneLoop
                  ? new SirLineWithTotals(model, optimum, totals[0], inverse)
                  : new SirLine(model, optimum, inverse));
    }

    @Override
    public void solve(Band band) {
      first = band.number * linesABand;
      end = Math.min(population, first + linesABand);
      for (int s = first; s < end; s++) {
        lines[s - first].begin(s, population - s);
      }
      for (int tile = first / TILE; tile < tiles; tile++) {
        band.enter(tile);
        for (int s = first; s < end; s++) {
          lines[s - first].solveUpTo(lastOf(tile, s));
        }
      }
      // A tie can leave a level unsettled until its line ends, so the totals come afterwards.
      for (int group = 0; group < groups.length && isReachable(first); group++) {
        for (int tile = first / TILE; tile < tiles; tile++) {
          band.enter((group + 1) * tiles + tile);
          for (int s = first; s < end && isReachable(s); s++) {
            evaluate(group, s, Math.max(1, lastOf(tile - 1, s) + 1), lastOf(tile, s));
          }
        }
      }
    }

    /** Returns the highest prevalence of a tile on a line, which is below 1 if it has none. */
    private int lastOf(int tile, int s) {
      return Math.min(population, (tile + 1) * TILE) - s;
    }

    private void evaluate(int group, int s, int lowest, int highest) {
      for (int from = lowest, to; from <= highest; from = to + 1) {
        to = groups[group].aim(s, from, highest, lines[s - first].runs);
        kernel.sir(groups[group], totals[group], inverse, from, to);
      }
    }

    @Override
    public void finish(Band band) {
      for (int s = first; s < end; s++) {
        if (s > 0) {
          tally.add(place.at(s, 0), lines[s - first].runs);
        }
        if (s == population - infectedAtStart) {
          recordStartLevel(lines[s - first].runs);
        }
      }
      double left = 1 - (double) end / population;
      progress.accept(1 - left * left);
    }
  }
}
