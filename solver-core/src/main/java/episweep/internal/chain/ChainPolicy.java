package episweep.internal.chain;

import episweep.internal.dynamics.Dynamics;
import episweep.internal.dynamics.Simplex;
import episweep.internal.numeric.WideDouble;
import episweep.internal.problem.Problem;
import episweep.internal.problem.Solution;
import episweep.internal.problem.Yardsticks;
import episweep.internal.problem.Yardsticks.Measure;
import episweep.internal.structure.Line;
import episweep.internal.structure.LineRuns;
import episweep.internal.structure.PolicyTally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/** The policy that is reported for a chain, once an algorithm knows the optimal levels. */
public final class ChainPolicy {
  /** The optimal levels that an algorithm found. */
  public interface OptimalLevels {
    /** Adds a decision state, of prevalence i, to the runs of its line. */
    void add(int state, int i, LineRuns runs);

    /** Is told when a line is complete. */
    default void finish(Line line, LineRuns runs) {}
  }

  /** An algorithm's way to cost a fixed policy. */
  public interface Evaluator {
    /** Returns a measure's expected total from the start, given the level in every state. */
    WideDouble expectation(Measure measure, int[] policy);
  }

  private final Problem problem;
  private final Chain chain;
  private final PolicyTally tally;

  /** By state. Outside decision states it is 0, since no level changes a rate there. */
  private final int[] levels;

  public ChainPolicy(Problem problem, Chain chain, OptimalLevels optimal) {
    this.problem = problem;
    this.chain = chain;
    tally = chain.dynamics().newTally(problem.policies());
    levels = new int[chain.size()];
    LineRuns runs = new LineRuns(chain.levels());
    Simplex lines = chain.space().lines();
    int[] origin = lines.first();
    Line line = chain.space().line(origin);
    int first = 0;
    do {
      Problem.stopIfInterrupted();
      int length = line.recoveredAtZero() + 1;
      runs.clear();
      for (int i = 0; i < length; i++) {
        if (chain.isDecision(first + i)) {
          optimal.add(first + i, i, runs);
        }
      }
      optimal.finish(line, runs);
      tally.add(line, runs);
      for (int run = 0; run < runs.count(); run++) {
        Arrays.fill(levels, first + runs.from(run), first + runs.to(run) + 1, runs.level(run));
      }
      first += length;
    } while (lines.advance(origin));
  }

  /** Returns the value of each of the problem's yardsticks. */
  public List<WideDouble> expectations(Evaluator evaluator) {
    Yardsticks yardsticks = new Yardsticks(problem);
    int prevalence = chain.dynamics().diagram().prevalence();
    List<WideDouble> values = new ArrayList<>();
    int[] policy = new int[chain.size()];
    for (int yardstick = 0; yardstick < yardsticks.count(); yardstick++) {
      for (int state = 0; state < policy.length; state++) {
        policy[state] = yardsticks.level(yardstick, chain.count(state, prevalence), levels[state]);
      }
      values.add(evaluator.expectation(yardsticks.measure(yardstick), policy));
    }
    return List.copyOf(values);
  }

  public Solution solution(
      WideDouble cost, List<WideDouble> expectations, long iterations, OptionalDouble errorBound) {
    Dynamics dynamics = chain.dynamics();
    int start = chain.start();
    return new Solution(
        dynamics.controls(),
        (long) chain.space().ongoing(),
        iterations,
        errorBound,
        cost,
        chain.isDecision(start) ? levels[start] : dynamics.cheapestLevel(dynamics.start()),
        tally,
        expectations);
  }
}
