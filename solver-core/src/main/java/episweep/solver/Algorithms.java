package episweep.solver;

import episweep.internal.algorithm.Algorithm;
import episweep.internal.algorithm.Execution;
import episweep.internal.algorithm.Problem;
import episweep.internal.algorithm.acyclic.BackwardInduction;
import episweep.internal.algorithm.builtin.BuiltInPasses;
import episweep.internal.algorithm.recurrent.TopologicalPolicyIteration;
import episweep.internal.algorithm.textbook.Textbook;
import episweep.summary.Method;
import java.util.List;

/** Which algorithm carries out a method: the fastest that supports the problem. */
final class Algorithms {
  private static final Algorithm ANY_MODEL = new TopologicalPolicyIteration();
  private static final List<Algorithm> TEXTBOOK = List.of(new Textbook());

  private final List<Algorithm> fastestFirst;

  Algorithms(Method method, Execution execution) {
    fastestFirst =
        method == Method.TEXTBOOK
            ? TEXTBOOK
            : List.of(
                new BuiltInPasses(execution),
                new BackwardInduction(ANY_MODEL, execution),
                ANY_MODEL);
  }

  Algorithm choose(Problem problem) {
    for (Algorithm algorithm : fastestFirst) {
      if (algorithm.supports(problem)) {
        return algorithm;
      }
    }
    throw new IllegalStateException("each method ends in an algorithm for any problem");
  }
}
