package episweep.internal.linewise;

import episweep.internal.structure.LineRuns;
import java.util.Arrays;

/**
 * Finds J and the optimal levels on a stretch.
 *
 * <p>The level seldom changes along a line. So it solves the rest of a stretch under the level that
 * it has, and keeps the result as far as no other level has a negative residual.
 */
final class StretchSolver {
  /** The states to score in full at the start of a line, and after a change of level. */
  private static final int SCORED_IN_FULL = 16;

  private final Stretch stretch;
  private final Balances balances;
  private final LineRuns runs;
  private final double[] score;
  private final double[] margin;
  private final double[] here;
  private final double[] below;

  StretchSolver(Stretch stretch, Balances balances, LineRuns runs, int levels) {
    this.stretch = stretch;
    this.balances = balances;
    this.runs = runs;
    score = new double[levels];
    margin = stretch.newColumn();
    here = stretch.newColumn();
    below = stretch.newColumn();
  }

  /** Fills in the stretch's part of a line, and adds its decision states to the runs. */
  void solve(int lane, double[] line) {
    Balance[] byLevel = balances.computeAll(lane);
    int j = 0;
    while (j < stretch.length()) {
      int level = runs.settledLevel();
      if (level >= 0 && runs.to(runs.count() - 1) == stretch.from() + j - 1) {
        j = hold(byLevel, level, line, j);
      }
      for (int end = Math.min(stretch.length(), j + SCORED_IN_FULL); j < end; j++) {
        scoreLevels(byLevel, line, j);
      }
    }
  }

  private void scoreLevels(Balance[] byLevel, double[] line, int j) {
    int i = stretch.from() + j;
    double previous = i == 0 ? 0 : line[i - 1];
    double least = Double.POSITIVE_INFINITY;
    for (int level = 0; level < score.length; level++) {
      score[level] = byLevel[level].score(j, previous);
      least = score[level] < least ? score[level] : least;
    }
    if (least > Double.MAX_VALUE) {
      throw new ArithmeticException("a cost overflows");
    }
    line[i] = least;
    if (balances.isDecision(j)) {
      runs.add(i, score, least * (1 + LineRuns.TIE));
    }
  }

  /** Returns the first state, from the given one on, to which the open run may not extend. */
  private int hold(Balance[] byLevel, int level, double[] line, int from) {
    int offset = stretch.from();
    int to = stretch.length();
    byLevel[level].solve(line, offset, from, to);
    System.arraycopy(line, offset + from, here, from, to - from);
    System.arraycopy(line, offset + from - 1, below, from, to - from);
    Arrays.fill(margin, from, to, 0);
    for (int other = 0; other < byLevel.length; other++) {
      if (other != level) {
        byLevel[other].lowerToResidual(margin, here, below, from, to);
      }
    }
    int j = from;
    while (j < to && margin[j] == 0 && balances.isDecision(j)) {
      j++;
    }
    runs.extendTo(offset + j - 1);
    return j;
  }
}
