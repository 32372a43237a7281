package episweep.internal.algorithm.builtin;

import episweep.internal.algorithm.Execution;
import episweep.internal.algorithm.Problem;
import episweep.internal.algorithm.builtin.Lane.Rate;
import episweep.internal.numeric.WideDouble;
import episweep.internal.policy.LineRuns;
import episweep.scenario.BuiltInModel;
import java.util.List;

/**
 * SI on the increments D(i) = J(i) - J(i-1), from i = N down. O(N) time and memory.
 *
 * <pre>D(i) = min over u of [ g + lambda D(i+1) ] / (gamma i)</pre>
 *
 * <p>Above threshold J grows like exp(N) and is nearly flat in i, so its differences would lose
 * every digit. This recurrence only adds and multiplies positive numbers.
 */
final class SiPass extends Pass {
  private static final int STATES_BETWEEN_CHECKS = 1 << 16;

  private final double[] score;
  private final LineRuns runs;

  SiPass(Problem problem, Coefficients model, List<Lane> lanes) {
    super(problem, model, lanes);
    score = new double[model.levels()];
    runs = new LineRuns(model.levels());
  }

  @Override
  void run(Execution execution) {
    double[] mantissaAbove = new double[population + 1];
    long[] exponentAbove = new long[population + 1];
    Increment optimum = new Increment();
    for (int i = population; i >= 1; i--) {
      mantissaAbove[i] = optimum.mantissa;
      exponentAbove[i] = optimum.exponent;
      step(optimum, Rate.COST, scoreLevels(i, optimum.mantissa, optimum.exponent), i);
    }
    // Ties are settled from the lowest prevalence up, against the order of the recurrence.
    for (int i = 1; i < population; i++) {
      double least = score[scoreLevels(i, mantissaAbove[i], exponentAbove[i])];
      runs.add(i, score, least * (1 + LineRuns.TIE));
    }
    tally.add(new BuiltInLine(BuiltInModel.SI, population), runs);
    recordStartLevel(runs);
    cost = optimum.sum();
    for (Lane lane : lanes) {
      // Scoring the levels twice takes about as long as one total for each.
      execution
          .progress()
          .accept((double) (score.length + values.size()) / (score.length + lanes.size()));
      values.add(evaluate(lane));
    }
  }

  /** Fills in i D(i) for each level, in the units of D(i+1), and returns the best level. */
  private int scoreLevels(int i, double mantissa, long exponent) {
    double exposure = (double) i * (population - i);
    int best = 0;
    for (int k = 0; k < score.length; k++) {
      double rate = model.perInfected[k] * i + model.fixed[k];
      score[k] = Increment.inUnitsOf(exponent, rate) + model.contact[k] * exposure * mantissa;
      best = score[k] < score[best] ? k : best;
    }
    return best;
  }

  private WideDouble evaluate(Lane lane) {
    int highest = model.levels() - 1;
    Increment increment = new Increment();
    step(increment, lane.rate(), lane.levelAt(population, 0, highest), population);
    for (int run = runs.count() - 1; run >= 0; run--) {
      for (int i = runs.to(run); i >= runs.from(run); i--) {
        step(increment, lane.rate(), lane.levelAt(i, runs.level(run), highest), i);
      }
    }
    return increment.sum();
  }

  private void step(Increment increment, Rate rate, int level, int i) {
    if (i % STATES_BETWEEN_CHECKS == 0) {
      Problem.stopIfInterrupted();
    }
    int s = population - i;
    increment.step(
        model.perInfected(rate, level, s) + model.fixed(rate, level) / i, model.contact[level] * s);
    if (i <= infectedAtStart) {
      increment.addToSum();
    }
  }
}
