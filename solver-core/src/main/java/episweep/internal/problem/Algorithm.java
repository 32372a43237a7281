package episweep.internal.problem;

import episweep.summary.Estimate;

/** One way to solve a kind of problem. Implementations hold no state between calls. */
public interface Algorithm {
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
