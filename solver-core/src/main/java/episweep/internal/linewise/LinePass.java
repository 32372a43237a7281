package episweep.internal.linewise;

import episweep.internal.dynamics.Dynamics;
import episweep.internal.dynamics.Simplex;
import episweep.internal.dynamics.StateSpace;
import episweep.internal.numeric.WideDouble;
import episweep.internal.problem.Problem;
import episweep.internal.problem.Solution;
import episweep.internal.problem.Yardsticks;
import episweep.internal.structure.Line;
import episweep.internal.structure.LineRuns;
import episweep.internal.structure.PolicyTally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/** One visit to every line. Yardsticks have the lanes of their own numbers, and J the last. */
final class LinePass {
  private final StateSpace space;
  private final Dynamics dynamics;
  private final Yardsticks yardsticks;
  private final PolicyTally tally;
  private final int optimum;
  private final RecentLines recent;
  private final Stretch stretch;
  private final Balances balances;
  private final LineRuns runs;
  private final StretchSolver solver;

  LinePass(Problem problem, StateSpace space) {
    this.space = space;
    dynamics = new Dynamics(problem.scenario());
    int levels = dynamics.controls().count();
    yardsticks = new Yardsticks(problem);
    tally = dynamics.newTally(problem.policies());
    optimum = yardsticks.count();
    recent = new RecentLines(space, optimum + 1);
    stretch = new Stretch(space, levels);
    balances = new Balances(dynamics, stretch, recent);
    runs = new LineRuns(levels);
    solver = new StretchSolver(stretch, balances, runs, levels);
  }

  Solution run() {
    Simplex lines = space.lines();
    int[] origin = lines.first();
    Line line = space.line(origin);
    int[] start = dynamics.start();
    int startsAt = dynamics.prevalence(start);
    int[] startLine = start.clone();
    startLine[space.diagram().prevalence()] = 0;
    startLine[space.diagram().remainder()] += startsAt;
    List<WideDouble> values = new ArrayList<>();
    int startLevel = 0;
    do {
      Problem.stopIfInterrupted();
      solveLine(origin);
      tally.add(line, runs);
      if (Arrays.equals(origin, startLine)) {
        for (int lane = 0; lane <= optimum; lane++) {
          values.add(WideDouble.of(recent.here(lane)[startsAt]));
        }
        startLevel =
            dynamics.isDecision(start) ? runs.levelAt(startsAt) : dynamics.cheapestLevel(start);
      }
    } while (lines.advance(origin));
    return new Solution(
        dynamics.controls(),
        (long) space.ongoing(),
        1,
        OptionalDouble.empty(),
        values.get(optimum),
        startLevel,
        tally,
        List.copyOf(values.subList(0, optimum)));
  }

  /** A run's level is known only once it ends, so the yardsticks follow in a second walk. */
  private void solveLine(int[] origin) {
    recent.moveTo(origin);
    runs.clear();
    int first = dynamics.hasEnded(origin) ? 1 : 0;
    int last = origin[space.diagram().remainder()];
    for (int lane = 0; lane <= optimum; lane++) {
      recent.here(lane)[0] = 0;
    }
    for (int i = first; i <= last; i += stretch.length()) {
      stretch.moveTo(origin, i);
      solver.solve(optimum, recent.here(optimum));
    }
    for (int i = first; i <= last && yardsticks.count() > 0; i += stretch.length()) {
      stretch.moveTo(origin, i);
      for (int yardstick = 0; yardstick < yardsticks.count(); yardstick++) {
        evaluate(yardstick);
      }
    }
  }

  /** Solves the stretch under a yardstick's policy, in pieces on which its level is steady. */
  private void evaluate(int yardstick) {
    balances.begin(yardstick, yardsticks.measure(yardstick));
    int offset = stretch.from();
    int last = offset + stretch.length() - 1;
    int level = -1;
    for (int i = offset, run = 0; i <= last; ) {
      while (run < runs.count() && runs.to(run) < i) {
        run++;
      }
      // Between runs no level changes a rate, so the next run's will do.
      boolean pastRuns = run == runs.count();
      int to = yardsticks.steadyUntil(i, pastRuns ? last : Math.min(last, runs.to(run)));
      int wanted = yardsticks.level(yardstick, i, pastRuns ? 0 : runs.level(run));
      if (wanted != level) {
        level = wanted;
        balances.compute(level);
      }
      balances.of(level).solve(recent.here(yardstick), offset, i - offset, to - offset + 1);
      i = to + 1;
    }
  }
}
