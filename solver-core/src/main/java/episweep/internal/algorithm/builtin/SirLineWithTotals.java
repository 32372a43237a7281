package episweep.internal.algorithm.builtin;

import episweep.internal.algorithm.builtin.Lane.Rate;
import java.util.List;

/**
 * A {@link SirLine} that adds up the optimal policy's infections and duration in the loop that
 * finds J. In a sweep over prices those two are all that is left of the baselines, and a loop of
 * their own would spend its time waiting for each last result.
 *
 * <p>It gives the bits of {@link SirLine} and of a {@link LaneKernel}, whose operations it repeats
 * in their order, less those on a zero. A line must be solved in one go.
 */
final class SirLineWithTotals extends SirLine {
  static final List<Lane> LANES =
      List.of(Lane.steady(Rate.INFECTIONS, Lane.OPTIMAL), Lane.steady(Rate.DURATION, Lane.OPTIMAL));

  /** By prevalence, the two side by side. */
  private final double[] totals;

  /** The lowest prevalence on this line that has no totals yet. */
  private int pending;

  SirLineWithTotals(Coefficients model, double[] cost, double[] totals, double[] inverse) {
    super(model, cost, inverse);
    this.totals = totals;
  }

  @Override
  void solveUpTo(int last) {
    pending = 1;
    super.solveUpTo(last);
    catchUp(last);
  }

  /** Adds the totals of states that were scored. Their levels are settled once one is held. */
  private void catchUp(int last) {
    for (; pending <= last; pending++) {
      double odds = model.contact[runs.levelAt(pending)] * s;
      double q = 1 / (odds + 1);
      step(pending, odds * q, q);
    }
  }

  private void step(int i, double p, double q) {
    totals[2 * i] = p + p * totals[2 * i + 2] + q * totals[2 * i - 2];
    totals[2 * i + 1] = q * inverse[i] + p * totals[2 * i + 3] + q * totals[2 * i - 1];
  }

  @Override
  int hold(int level, int from, int to) {
    catchUp(from - 1);
    double[] j = cost;
    double[] w = inverse;
    double[] t = totals;
    double odds = model.contact[level] * s;
    double q = 1 / (odds + 1);
    double p = odds * q;
    double a = model.perInfected[level] * q;
    double f = model.fixed[level] * q;
    double qSquared = q * q;
    boolean hasFixed = f != 0;
    double low = window.low;
    double high = window.high;
    double below = j[from - 1];
    double infections = t[2 * from - 2];
    double duration = t[2 * from - 1];
    int i = from;
    for (; i < to; i += 2) {
      double firstAbove = j[i + 1];
      double secondAbove = j[i + 2];
      double firstRest = (hasFixed ? a + f * w[i] : a) + p * firstAbove;
      double secondRest = (hasFixed ? a + f * w[i + 1] : a) + p * secondAbove;
      double first = firstRest + q * below;
      double second = (secondRest + q * firstRest) + qSquared * below;
      double firstGap = firstAbove - first;
      double secondGap = secondAbove - second;
      if (!(firstGap >= low && firstGap <= high && secondGap >= low && secondGap <= high)) {
        break;
      }
      j[i] = first;
      j[i + 1] = second;
      below = second;
      infections = p + p * t[2 * i + 2] + q * infections;
      duration = q * w[i] + p * t[2 * i + 3] + q * duration;
      t[2 * i] = infections;
      t[2 * i + 1] = duration;
      infections = p + p * t[2 * i + 4] + q * infections;
      duration = q * w[i + 1] + p * t[2 * i + 5] + q * duration;
      t[2 * i + 2] = infections;
      t[2 * i + 3] = duration;
    }
    if (i <= to && holdOne(i, a + f * w[i], p, q)) {
      step(i++, p, q);
    }
    pending = i;
    return i;
  }
}
