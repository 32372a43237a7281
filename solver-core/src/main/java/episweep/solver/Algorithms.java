package episweep.solver;

import episweep.internal.problem.Algorithm;
import episweep.scenario.Model;
import episweep.summary.Method;

/** Which algorithm carries out a method for a model. */
final class Algorithms {
  private Algorithms() {}

  @SuppressWarnings("DoNotCallSuggester")
  static Algorithm choose(Method method, Model model) {
    throw new UnsupportedOperationException(
        "no algorithm for " + method.key() + " on " + model.key());
  }
}
