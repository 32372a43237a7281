package episweep.internal.ordered;

import episweep.internal.problem.Yardsticks;
import episweep.internal.problem.Yardsticks.Measure;

/**
 * Up to {@link #WIDTH} yardsticks that are evaluated side by side, with their coefficients on the
 * current stretch. Lanes that are not in use hold zeros.
 */
final class Lanes {
  static final int WIDTH = 16;

  final int used;
  final double[] perInfected = new double[WIDTH];
  final double[] fixed = new double[WIDTH];

  /** The infection rate per infected person. */
  final double[] pressure = new double[WIDTH];

  private final Coefficients model;
  private final Yardsticks yardsticks;
  private final int first;

  private Lanes(Coefficients model, Yardsticks yardsticks, int first) {
    this.model = model;
    this.yardsticks = yardsticks;
    this.first = first;
    this.used = Math.min(WIDTH, yardsticks.count() - first);
  }

  /** Returns enough groups of lanes for all the yardsticks, in their order. */
  static Lanes[] covering(Coefficients model, Yardsticks yardsticks) {
    Lanes[] groups = new Lanes[groups(yardsticks.count())];
    for (int group = 0; group < groups.length; group++) {
      groups[group] = new Lanes(model, yardsticks, group * WIDTH);
    }
    return groups;
  }

  static int groups(int yardsticks) {
    return (yardsticks + WIDTH - 1) / WIDTH;
  }

  /** Sets the coefficients to those of a state in which the given level is optimal. */
  void aim(int s, int i, int optimalLevel) {
    for (int lane = 0; lane < used; lane++) {
      int level = yardsticks.level(first + lane, i, optimalLevel);
      Measure measure = yardsticks.measure(first + lane);
      perInfected[lane] = model.perInfected(measure, level, s);
      fixed[lane] = model.fixed(measure, level);
      pressure[lane] = model.contact[level] * s;
    }
  }
}
