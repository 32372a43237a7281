package episweep.internal.algorithm;

import episweep.summary.Estimate;

/** One way to solve a kind of problem. No result depends on what was solved before. */
public interface Algorithm {
  /** Returns whether it takes all of a problem into account. It is given no other. */
  boolean supports(Problem problem);

  /**
   * Solves a problem, with the same bits on every machine. Calls {@link Problem#stopIfInterrupted}
   * now and then.
   *
   * @throws episweep.summary.UnsolvableException if it has no result that can be vouched for
   */
  Solution solve(Problem problem);

  /** Returns what solving would take, in microseconds however large the problem is. */
  Estimate estimate(Problem problem);
}
