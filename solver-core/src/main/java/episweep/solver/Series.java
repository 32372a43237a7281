package episweep.solver;

import episweep.internal.algorithm.Execution;
import episweep.scenario.Scenario;
import episweep.summary.Summary;

/**
 * Solves scenarios one after another, as {@link Solver#solve} does and with the same bits. It is
 * faster where one differs from the last only in zeta, upsilon, base_cost or z_shape, and it can
 * spread a large one over threads. It is for one caller at a time.
 */
public final class Series {
  private final Solver solver;
  private final Algorithms algorithms;

  Series(Solver solver, Execution execution) {
    this.solver = solver;
    algorithms = new Algorithms(solver.method(), execution);
  }

  /** Solves the next scenario. It throws what {@link Solver#solve} does. */
  public Summary solve(Scenario scenario) {
    long started = System.nanoTime();
    Answers answers = solver.answer(solver.problem(scenario), algorithms);
    return answers.summary((System.nanoTime() - started) / 1e6);
  }
}
