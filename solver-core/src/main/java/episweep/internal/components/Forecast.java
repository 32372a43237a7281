package episweep.internal.components;

import episweep.internal.chain.Chain;
import episweep.internal.dynamics.StateSpace;
import episweep.internal.problem.Problem;
import episweep.summary.Estimate;

/** Placeholder. */
final class Forecast {
  private final Problem problem;
  private final StateSpace space;

  Forecast(Problem problem) {
    this.problem = problem;
    space = new StateSpace(problem.scenario());
  }

  double bytesBesidesEntries() {
    return space.states().size()
        * (Chain.bytesPerState(problem.scenario()) + StrongComponents.BYTES_PER_STATE);
  }

  Estimate estimate() {
    return new Estimate(space.ongoing(), 1, bytesBesidesEntries());
  }
}
