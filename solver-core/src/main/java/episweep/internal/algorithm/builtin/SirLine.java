package episweep.internal.algorithm.builtin;

/**
 * The Bellman step of SIR. Both rates are proportional to i, so the chances p of an infection and q
 * of a recovery are the same all along a line:
 *
 * <pre>J(s,i) = min over u of [ g/xi + p J(s-1,i+1) + q J(s,i-1) ]</pre>
 */
sealed class SirLine extends LineSolver permits SirLineWithTotals {
  /** J by prevalence, overwritten in place: below i it is this line's, above i the last line's. */
  final double[] cost;

  SirLine(Coefficients model, double[] cost, double[] inverse) {
    super(model, inverse);
    this.cost = cost;
  }

  @Override
  final double scoreLevels(int i) {
    double least = Double.POSITIVE_INFINITY;
    double w = inverse[i];
    double above = cost[i + 1];
    double below = cost[i - 1];
    double susceptible = s;
    for (int k = 0; k < score.length; k++) {
      double odds = model.contact[k] * susceptible;
      double value =
          (model.perInfected[k] + model.fixed[k] * w + odds * above + below) / (odds + 1);
      score[k] = value;
      least = value < least ? value : least;
    }
    cost[i] = least;
    return least;
  }

  @Override
  int hold(int level, int from, int to) {
    double[] j = cost;
    double[] w = inverse;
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
    int i = from;
    // Two states a turn: only the last multiply and add wait for the turn before.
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
    }
    return i <= to && holdOne(i, a + f * w[i], p, q) ? i + 1 : i;
  }

  /** Stores J in one state, given g/xi, and returns true, unless the window does not hold there. */
  final boolean holdOne(int i, double paid, double p, double q) {
    double value = paid + p * cost[i + 1] + q * cost[i - 1];
    double gap = cost[i + 1] - value;
    if (gap >= window.low && gap <= window.high) {
      cost[i] = value;
      return true;
    }
    return false;
  }
}
