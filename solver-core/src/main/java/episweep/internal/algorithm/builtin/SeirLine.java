package episweep.internal.algorithm.builtin;

/**
 * The Bellman step of SEIR, with infection at the rate lambda and xi the total rate:
 *
 * <pre>
 * J(s,e,i) = min over u of
 *     [ g + lambda J(s-1,e+1,i) + epsilon e J(s,e-1,i+1) + gamma i J(s,e,i-1) ] / xi</pre>
 */
final class SeirLine extends LineSolver {
  /** J by e and i, overwritten in place: rows up to e are for this s, those above for s - 1. */
  private final double[][] cost;

  private final double cheapestIdle;

  private double incubation;
  private double[] here;
  private double[] afterInfection;
  private double[] afterIncubation;

  SeirLine(Coefficients model, double[][] cost, double[] inverse) {
    super(model, inverse);
    this.cost = cost;
    cheapestIdle = model.fixed[model.cheapestLevel(0)];
    here = cost[0];
    afterInfection = cost[0];
    afterIncubation = cost[0];
  }

  /** Returns rows by e of values by i, with room for the neighbours that no event can reach. */
  static double[][] triangle(int population, int valuesPerState) {
    double[][] rows = new double[population + 2][];
    for (int e = 0; e < rows.length; e++) {
      rows[e] = new double[Math.multiplyExact(population + 2 - e, valuesPerState)];
    }
    return rows;
  }

  /** Solves the line with s susceptible and e exposed, given that the last one solved had e - 1. */
  void solveLine(int s, int e, int last) {
    incubation = model.incubation * e;
    here = cost[e];
    afterInfection = cost[e + 1];
    afterIncubation = cost[Math.max(0, e - 1)];
    if (e > 0) {
      here[0] = cheapestIdle / incubation + afterIncubation[1];
    }
    begin(s, last);
    solveUpTo(last);
  }

  @Override
  double scoreLevels(int i) {
    double least = Double.POSITIVE_INFINITY;
    double infected = afterInfection[i];
    double uncontrolled = incubation * afterIncubation[i + 1] + i * here[i - 1];
    for (int k = 0; k < score.length; k++) {
      double pressure = model.contact[k] * s;
      double total =
          (model.perInfected[k] + pressure * infected) * i + model.fixed[k] + uncontrolled;
      double value = total / ((pressure + 1) * i + incubation);
      score[k] = value;
      least = value < least ? value : least;
    }
    here[i] = least;
    return least;
  }

  @Override
  int hold(int level, int from, int to) {
    double[] j = here;
    double[] infected = afterInfection;
    double[] incubated = afterIncubation;
    double a = model.perInfected[level];
    double f = model.fixed[level];
    double b = model.contact[level] * s;
    double leaving = b + 1;
    double c = incubation;
    double[] w = inverse;
    double low = window.low;
    double high = window.high;
    // The compiler makes a loop for each case, so the usual ones pay for no term that they lack.
    boolean hasLow = low > Double.NEGATIVE_INFINITY;
    boolean hasHigh = high < Double.POSITIVE_INFINITY;
    boolean hasFixed = f != 0;
    double below = j[from - 1];
    int i = from;
    // With every rate divided by i, J is (rest + below) times a time. Two states a turn, as in SIR.
    for (; i < to; i += 2) {
      double firstShare = c * w[i];
      double secondShare = c * w[i + 1];
      double firstTime = 1 / (leaving + firstShare);
      double secondTime = 1 / (leaving + secondShare);
      double firstRest =
          (hasFixed ? a + f * w[i] : a) + b * infected[i] + firstShare * incubated[i + 1];
      double secondRest =
          (hasFixed ? a + f * w[i + 1] : a) + b * infected[i + 1] + secondShare * incubated[i + 2];
      double carried = firstRest + below;
      double first = carried * firstTime;
      below = carried * (firstTime * secondTime) + secondRest * secondTime;
      double firstGap = infected[i] - first;
      double secondGap = infected[i + 1] - below;
      if ((hasLow && (firstGap < low || secondGap < low))
          || (hasHigh && (firstGap > high || secondGap > high))) {
        break;
      }
      j[i] = first;
      j[i + 1] = below;
    }
    return i;
  }
}
