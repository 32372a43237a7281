package episweep.internal.linewise;

/**
 * The Bellman equation under one level in each state j of a stretch, with all that is known summed:
 *
 * <pre>J(j) = (known[j] + down[j] J(j - 1)) / total[j]</pre>
 */
final class Balance {
  /** What accrues, plus the rate times the value after each event that leaves the line. */
  final double[] known;

  /** The rate of moving down the line. */
  final double[] down;

  /** The sum of all rates. */
  final double[] total;

  Balance(double[] known, double[] down, double[] total) {
    this.known = known;
    this.down = down;
    this.total = total;
  }

  double score(int j, double below) {
    return (known[j] + down[j] * below) / total[j];
  }

  /** Solves the states from one up to another, given that state 0 has prevalence {@code offset}. */
  void solve(double[] line, int offset, int from, int to) {
    double value = offset + from == 0 ? 0 : line[offset + from - 1];
    for (int j = from; j < to; j++) {
      double time = 1 / total[j]; // This keeps the division out of the chain of dependence.
      value = known[j] * time + down[j] * time * value;
      line[offset + j] = value;
    }
  }

  /** Lowers each margin to this level's residual, given the values in and below each state. */
  void lowerToResidual(double[] margin, double[] here, double[] below, int from, int to) {
    for (int j = from; j < to; j++) {
      margin[j] = Math.min(margin[j], known[j] + down[j] * below[j] - total[j] * here[j]);
    }
  }
}
