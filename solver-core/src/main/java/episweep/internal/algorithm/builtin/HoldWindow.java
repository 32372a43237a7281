package episweep.internal.algorithm.builtin;

import java.util.Arrays;

/**
 * The values of E for which one level is certain to cost least on a stretch of a line, where E is
 * what an infection adds to J.
 *
 * <p>Levels rank as {@code perInfected[k] + fixed[k] / i + contact[k] s E} does. Each other level
 * thus bounds s E on one side, and the bound is the same on every line. All levels are compared, so
 * nothing is assumed of h or z: no monotonicity, no convexity.
 */
final class HoldWindow {
  /**
   * Rounding of J weighs more in the test as the ratio of two levels' total rates grows. Up to this
   * ratio it stays far below a tie.
   */
  private static final double GREATEST_RATE_RATIO = 64;

  private final Coefficients model;
  private final double leastContact;
  private final double mostContact;
  private final boolean varies;

  /** By level, the bounds on s E that were worked out last, or NaN. */
  private final double[] lowest;

  private final double[] highest;

  double low;
  double high;

  HoldWindow(Coefficients model) {
    this.model = model;
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (double contact : model.contact) {
      least = Math.min(least, contact);
      most = Math.max(most, contact);
    }
    leastContact = least;
    mostContact = most;
    varies = model.fixed[model.levels() - 1] != model.fixed[0];
    lowest = new double[model.levels()];
    highest = new double[model.levels()];
    Arrays.fill(lowest, Double.NaN);
  }

  /** Returns whether the test can be trusted with s susceptible. If not, every level is scored. */
  boolean isSharp(int s) {
    return mostContact * s + 1 <= GREATEST_RATE_RATIO * (leastContact * s + 1);
  }

  /** Sets the window for a level, to hold in every state from one prevalence to another. */
  void fit(int level, int s, int from, int to) {
    if (varies || Double.isNaN(lowest[level])) {
      compare(level, from, to);
    }
    if (s > 0) {
      low = lowest[level] / s;
      high = highest[level] / s;
    } else {
      // Then s E is 0 whatever E is, so the window is everything or nothing.
      boolean holds = lowest[level] <= 0 && highest[level] >= 0;
      low = holds ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
      high = -low;
    }
  }

  private void compare(int level, int from, int to) {
    double atFrom = 1.0 / from;
    double atTo = 1.0 / to;
    double above = Double.NEGATIVE_INFINITY;
    double below = Double.POSITIVE_INFINITY;
    for (int other = 0; other < lowest.length; other++) {
      // The other level's extra cost is linear in 1/i, so it is least at an end of the stretch.
      double slope = model.fixed[other] - model.fixed[level];
      double extra =
          model.perInfected[other] - model.perInfected[level] + slope * (slope < 0 ? atFrom : atTo);
      double extraContact = model.contact[other] - model.contact[level];
      if (extraContact > 0) {
        double bound = -extra / extraContact;
        above = bound > above ? bound : above;
      } else if (extraContact < 0) {
        double bound = -extra / extraContact;
        below = bound < below ? bound : below;
      } else if (extra < 0) {
        below = Double.NEGATIVE_INFINITY;
      }
    }
    lowest[level] = above;
    highest[level] = below;
  }

  /** Returns whether the window depends on the stretch, and is wider for a shorter one. */
  boolean variesAlongLine() {
    return varies;
  }
}
