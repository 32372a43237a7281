package episweep.internal.algorithm.builtin;

import episweep.internal.algorithm.Total;
import episweep.internal.model.Measure.Standard;
import episweep.internal.policy.DecisionRules;
import episweep.policy.Policy;

/**
 * A total in the form that the passes can work out: its policy takes one level up to some
 * prevalence and the highest above it, where that one level may be the optimal one.
 *
 * @param rate what it adds up
 * @param level the one level, or {@link #OPTIMAL}
 * @param switchesAbove the prevalence above which it takes the highest
 */
record Lane(Rate rate, int level, int switchesAbove) {
  static final int OPTIMAL = -1;
  private static final int NEVER = Integer.MAX_VALUE;

  enum Rate {
    COST,
    INFECTIONS,
    /** One for each infected person. */
    INFECTED_TIME,
    DURATION
  }

  /** Returns whether a total has this form in a scenario with so many levels. */
  static boolean supports(Total total, double levels) {
    return total.measure() instanceof Standard measure
        && measure != Standard.CHANGES
        && (total.policy() instanceof Policy.Constant constant
            ? constant.others().isEmpty() && constant.level() >= 0 && constant.level() < levels
            : total.policy() instanceof Policy.Threshold
                || total.policy() instanceof Policy.Optimal);
  }

  static Lane of(Total total, int population) {
    Rate rate =
        total.measure() == Standard.COST
            ? Rate.COST
            : total.measure() == Standard.INFECTIONS ? Rate.INFECTIONS : Rate.DURATION;
    if (total.policy() instanceof Policy.Threshold threshold) {
      return new Lane(rate, 0, DecisionRules.highestIdle(threshold, population));
    }
    return steady(
        rate, total.policy() instanceof Policy.Constant constant ? constant.level() : OPTIMAL);
  }

  static Lane steady(Rate rate, int level) {
    return new Lane(rate, level, NEVER);
  }

  /** Returns whether it is the cost of a constant level. */
  boolean isConstantCost() {
    return rate == Rate.COST && level != OPTIMAL && switchesAbove == NEVER;
  }

  /** Returns the level that it takes at prevalence i, given the optimal and the highest one. */
  int levelAt(int i, int optimal, int highest) {
    if (i > switchesAbove) {
      return highest;
    }
    return level == OPTIMAL ? optimal : level;
  }
}
