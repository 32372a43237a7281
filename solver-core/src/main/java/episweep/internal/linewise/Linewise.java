package episweep.internal.linewise;

import episweep.internal.dynamics.Capacity;
import episweep.internal.dynamics.Diagram;
import episweep.internal.dynamics.Move;
import episweep.internal.dynamics.StateSpace;
import episweep.internal.problem.Algorithm;
import episweep.internal.problem.Problem;
import episweep.internal.problem.Solution;
import episweep.internal.problem.Yardsticks;
import episweep.scenario.Model;
import episweep.scenario.Parameter;
import episweep.summary.Estimate;

/** The ordered method in one pass that keeps only recent lines: O(N) memory for a declared SIR. */
public final class Linewise implements Algorithm {
  /** Returns whether every event of a model leads one step down its line, or to an earlier line. */
  public static boolean suits(Model model) {
    Diagram diagram = Diagram.of(model);
    return diagram.moves().stream().allMatch(move -> leadsBack(move, diagram));
  }

  private static boolean leadsBack(Move move, Diagram diagram) {
    if (move.from() == diagram.prevalence()) {
      return move.to() == diagram.remainder() && move.count() == 1;
    }
    return move.from() != diagram.remainder()
        && (move.from() < move.to()
            || move.to() == diagram.prevalence()
            || move.to() == diagram.remainder());
  }

  @Override
  public Solution solve(Problem problem) {
    StateSpace space = new StateSpace(problem.scenario());
    Capacity.require(space, estimate(problem).bytes());
    return new LinePass(problem, space).run();
  }

  /** The times are in nanoseconds, fitted to measurements. */
  @Override
  public Estimate estimate(Problem problem) {
    StateSpace space = new StateSpace(problem.scenario());
    Diagram diagram = space.diagram();
    int levels = (int) problem.scenario().get(Parameter.LEVELS);
    int yardsticks = new Yardsticks(problem).count();
    double controlled = (double) diagram.moves().stream().filter(Move::controlled).count();
    double loops = (levels + 2.0 * yardsticks) * (2 + controlled) + 3 * diagram.moves().size();
    double nanos = 30_000 + loops * (0.55 * space.ongoing() + 55 * space.lines().size());
    double longest = space.people(diagram.prevalence()) + 3.0;
    double columns = 3.0 * levels + 30 * (diagram.moves().size() + 2);
    double doubles =
        RecentLines.kept(space) * (1 + yardsticks) * longest
            + columns * (Stretch.capacity(space, levels) + 8);
    return new Estimate(
        space.ongoing(),
        nanos / 1e9,
        Double.BYTES * doubles + Capacity.policyBytes(problem, space));
  }
}
