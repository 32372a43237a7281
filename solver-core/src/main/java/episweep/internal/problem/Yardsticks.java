package episweep.internal.problem;

import episweep.scenario.Parameter;

/**
 * The expectations under fixed policies that a problem asks for, numbered from 0: the cost of each
 * constant level, then infections and duration under the optimal policy (all only with baselines),
 * then the cost of each threshold rule.
 */
public final class Yardsticks {
  /** What a yardstick adds up until the outbreak ends. */
  public enum Measure {
    COST,
    INFECTIONS,
    DURATION
  }

  private final int levels;
  private final int constants;
  private final int firstThreshold;
  private final int[] thresholdCounts;
  private final Measure ruleMeasure;

  public Yardsticks(Problem problem) {
    levels = (int) problem.scenario().get(Parameter.LEVELS);
    constants = problem.baselines() ? levels : 0;
    firstThreshold = problem.baselines() ? levels + 2 : 0;
    thresholdCounts = problem.thresholdCounts();
    ruleMeasure = problem.ruleMeasure();
  }

  public int count() {
    return firstThreshold + thresholdCounts.length;
  }

  /** Returns the number of constant levels, which come first. */
  public int constants() {
    return constants;
  }

  public int infections() {
    return constants;
  }

  public int duration() {
    return constants + 1;
  }

  public int threshold(int rule) {
    return firstThreshold + rule;
  }

  public Measure measure(int yardstick) {
    if (yardstick < constants || yardstick >= firstThreshold) {
      return ruleMeasure;
    }
    return yardstick == infections() ? Measure.INFECTIONS : Measure.DURATION;
  }

  /** Returns the level that a yardstick's policy takes at prevalence i, given the optimal one. */
  public int level(int yardstick, int i, int optimalLevel) {
    if (yardstick < constants) {
      return yardstick;
    }
    if (yardstick < firstThreshold) {
      return optimalLevel;
    }
    return i > thresholdCounts[yardstick - firstThreshold] ? levels - 1 : 0;
  }

  /** Returns the highest prevalence, from i up to a limit, before any threshold rule switches. */
  public int steadyUntil(int i, int limit) {
    int last = limit;
    for (int count : thresholdCounts) {
      if (count >= i) {
        last = Math.min(last, count);
      }
    }
    return last;
  }
}
