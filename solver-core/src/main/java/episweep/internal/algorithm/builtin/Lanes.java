package episweep.internal.algorithm.builtin;

import episweep.internal.policy.LineRuns;
import java.util.List;

/**
 * As many totals as a {@link LaneKernel} evaluates side by side, with their coefficients on the
 * current stretch. Lanes that are not in use hold zeros. Each thread has its own.
 */
final class Lanes {
  final int used;
  final double[] perInfected;
  final double[] fixed;

  /** The infection rate per infected person. */
  final double[] pressure;

  private final Coefficients model;
  private final Lane[] lanes;

  private Lanes(Coefficients model, List<Lane> lanes, int width) {
    this.model = model;
    this.lanes = lanes.toArray(new Lane[0]);
    used = lanes.size();
    perInfected = new double[width];
    fixed = new double[width];
    pressure = new double[width];
  }

  /** Returns enough groups for all of some lanes, in their order. */
  static Lanes[] covering(Coefficients model, List<Lane> all, int width) {
    Lanes[] groups = new Lanes[groups(all.size(), width)];
    for (int group = 0; group < groups.length; group++) {
      int first = group * width;
      groups[group] =
          new Lanes(model, all.subList(first, Math.min(all.size(), first + width)), width);
    }
    return groups;
  }

  static int groups(int totals, int width) {
    return (totals + width - 1) / width;
  }

  /** Sets the coefficients to those of a state in which the given level is optimal. */
  void aim(int s, int i, int optimalLevel) {
    for (int lane = 0; lane < used; lane++) {
      int level = lanes[lane].levelAt(i, optimalLevel, model.levels() - 1);
      perInfected[lane] = model.perInfected(lanes[lane].rate(), level, s);
      fixed[lane] = model.fixed(lanes[lane].rate(), level);
      pressure[lane] = model.contact[level] * s;
    }
  }

  /**
   * Sets the coefficients to those at prevalence i on a line with the given optimal policy. Returns
   * the highest prevalence, up to a limit, at which they still hold.
   */
  int aim(int s, int i, int limit, LineRuns optimal) {
    int run = optimal.runAt(i);
    aim(s, i, optimal.level(run));
    int last = Math.min(limit, optimal.to(run));
    for (Lane lane : lanes) {
      last = lane.switchesAbove() >= i ? Math.min(last, lane.switchesAbove()) : last;
    }
    return last;
  }
}
