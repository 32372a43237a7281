package episweep.internal.algorithm.builtin;

import episweep.internal.policy.LineRuns;

/**
 * Solves the Bellman equation along one line of a model that never revisits a state.
 *
 * <p>The optimal level seldom changes along a line. So after scoring every level in one state, it
 * holds the winner for as long as a {@link HoldWindow} proves that no other is cheaper.
 */
abstract sealed class LineSolver permits SirLine, SeirLine {
  private static final int SHORTEST_STRETCH = 4;
  private static final int NO_LEVEL = -1;

  final Coefficients model;

  /** The policy on the line so far. */
  final LineRuns runs;

  final double[] score;

  /** By i, 1/i. */
  final double[] inverse;

  final HoldWindow window;

  /** The number susceptible on the line. */
  int s;

  private int length;
  private boolean mayHold;
  private int next;
  private int held;

  /** For how many states the next window is to hold. */
  private int stretch;

  LineSolver(Coefficients model, double[] inverse) {
    this.model = model;
    window = new HoldWindow(model);
    this.inverse = inverse;
    runs = new LineRuns(model.levels());
    score = new double[model.levels()];
  }

  static double[] inverses(int population) {
    double[] inverse = new double[population + 2];
    for (int i = 1; i < inverse.length; i++) {
      inverse[i] = 1.0 / i;
    }
    return inverse;
  }

  /** Fills {@link #score} for a state, stores the least as its J, and returns it. */
  abstract double scoreLevels(int i);

  /** Stores J under one level, from a state on while the window holds. Returns the next state. */
  abstract int hold(int level, int from, int to);

  /** Starts a line whose states have prevalence 1 up to its length. */
  final void begin(int s, int length) {
    this.s = s;
    this.length = length;
    mayHold = window.isSharp(s);
    runs.clear();
    next = 1;
    held = NO_LEVEL;
    stretch = window.variesAlongLine() ? SHORTEST_STRETCH : length;
  }

  /** Goes on with the line up to a prevalence. */
  void solveUpTo(int last) {
    while (next <= last) {
      if (held == NO_LEVEL) {
        double least = scoreLevels(next);
        runs.add(next++, score, least * (1 + LineRuns.TIE));
        held = mayHold ? runs.settledLevel() : NO_LEVEL;
        continue;
      }
      int to = (int) Math.min(last, (long) next + stretch - 1);
      window.fit(held, s, next, to);
      next = hold(held, next, to);
      runs.extendTo(next - 1);
      if (next > to) {
        stretch = (int) Math.min(length, 2L * stretch);
      } else {
        // Either the level has changed, or the stretch was too long for a window to show not.
        held = NO_LEVEL;
        stretch = window.variesAlongLine() ? Math.max(SHORTEST_STRETCH, stretch / 4) : length;
      }
    }
  }
}
