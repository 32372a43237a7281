package episweep.internal.ordered;

import episweep.internal.problem.Yardsticks;
import episweep.internal.problem.Yardsticks.Measure;

/**
 * As many yardsticks as a {@link LaneKernel} evaluates side by side, with their coefficients on the
 * current stretch. Lanes that are not in use hold zeros.
 */
final class Lanes {
  final int used;
  final double[] perInfected;
  final double[] fixed;

  /** The infection rate per infected person. */
  final double[] pressure;

  private final Coefficients model;
  private final Yardsticks yardsticks;
  private final int first;

  private Lanes(Coefficients model, Yardsticks yardsticks, int first, int width) {
    this.model = model;
    this.yardsticks = yardsticks;
    this.first = first;
    used = Math.min(width, yardsticks.count() - first);
    perInfected = new double[width];
    fixed = new double[width];
    pressure = new double[width];
  }

  /** Returns enough groups of lanes for all the yardsticks, in their order. */
  static Lanes[] covering(Coefficients model, Yardsticks yardsticks, int width) {
    Lanes[] groups = new Lanes[groups(yardsticks.count(), width)];
    for (int group = 0; group < groups.length; group++) {
      groups[group] = new Lanes(model, yardsticks, group * width, width);
    }
    return groups;
  }

  static int groups(int yardsticks, int width) {
    return (yardsticks + width - 1) / width;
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
