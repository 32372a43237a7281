package episweep.internal.algorithm.acyclic;

import episweep.internal.model.Mdp;
import java.util.function.DoubleConsumer;

/**
 * What all the passes over one problem share.
 *
 * @param mdp the problem
 * @param traversal the order of its states
 * @param kernel the arithmetic for many values a state
 * @param separates whether formulas are taken apart into {@link Summand}s, or left whole
 * @param progress is told the share of the states that a pass has visited
 */
record Setup(
    Mdp mdp, Traversal traversal, LaneSums kernel, boolean separates, DoubleConsumer progress) {
  /** Returns this setup for a pass that is the given part of all the work. */
  Setup during(double from, double to) {
    return new Setup(
        mdp, traversal, kernel, separates, share -> progress.accept(from + (to - from) * share));
  }
}
