package episweep.internal.components;

import episweep.internal.chain.Chain;
import episweep.internal.chain.ChainPolicy;
import episweep.internal.numeric.WideDouble;
import episweep.internal.problem.Problem;
import episweep.internal.problem.Solution;
import episweep.internal.problem.Yardsticks.Measure;
import episweep.internal.structure.LineRuns;
import java.util.OptionalDouble;

/** Where no state is revisited, {@code J(x) = min [g + sum of W_k J(y_k)] / xi} needs one visit. */
final class SinglePass {
  private final Chain chain;
  private final int[] order;
  private final double[] values;
  private final double[] score;

  SinglePass(Chain chain, int[] order) {
    this.chain = chain;
    this.order = order;
    values = new double[chain.size()];
    score = new double[chain.levels()];
  }

  Solution solve(Problem problem) {
    for (int state : order) {
      values[state] = scoreLevels(state);
    }
    WideDouble cost = WideDouble.of(values[chain.start()]);
    ChainPolicy policy =
        new ChainPolicy(
            problem,
            chain,
            (state, i, runs) -> runs.add(i, score, scoreLevels(state) * (1 + LineRuns.TIE)));
    return policy.solution(cost, policy.expectations(this::evaluate), 1, OptionalDouble.empty());
  }

  private double scoreLevels(int state) {
    double least = Double.POSITIVE_INFINITY;
    for (int level = 0; level < score.length; level++) {
      score[level] = valueUnder(Measure.COST, state, level);
      least = Math.min(least, score[level]);
    }
    if (!(least <= Double.MAX_VALUE)) {
      throw new ArithmeticException("a cost overflows");
    }
    return least;
  }

  private WideDouble evaluate(Measure measure, int[] policy) {
    Problem.stopIfInterrupted();
    for (int state : order) {
      values[state] = valueUnder(measure, state, policy[state]);
    }
    return WideDouble.of(values[chain.start()]);
  }

  private double valueUnder(Measure measure, int state, int level) {
    return (chain.accrual(measure, state, level) + chain.flow(state, level, values))
        / chain.totalRate(state, level);
  }
}
