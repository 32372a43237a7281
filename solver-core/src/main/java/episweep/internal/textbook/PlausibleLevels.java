package episweep.internal.textbook;

import episweep.internal.chain.Chain;
import episweep.internal.chain.ChainPolicy.OptimalLevels;
import episweep.internal.structure.Line;
import episweep.internal.structure.LineRuns;
import episweep.summary.UnsolvableException;
import java.util.Arrays;

/**
 * Treats as optimal every level that the bounds on J cannot rule out. That may hide a change in the
 * policy, but never invents one.
 *
 * <p>The plausible levels of a state include the truly optimal ones. If they form an interval in
 * every state, then a run ends only where the next state's interval lies wholly above, or below,
 * that of some state in the run, so the true policy rises, or falls, in between. With gaps that
 * fails: {2, 5} and then {3} reads as a rise where the truth may be a fall. So each line is also
 * run with the gaps filled, which proves a least number of rises and falls, and a policy that
 * claims more is refused.
 */
final class PlausibleLevels implements OptimalLevels {
  private final Chain chain;
  private final Bracket cost;
  private final double[] middle;
  private final double[] ruledOut;
  private final LineRuns gapless;

  PlausibleLevels(Chain chain, Bracket cost) {
    this.chain = chain;
    this.cost = cost;
    middle = new double[chain.size()];
    Arrays.setAll(middle, cost::middle);
    ruledOut = new double[chain.levels()];
    gapless = new LineRuns(chain.levels());
  }

  @Override
  public void add(int state, int i, LineRuns runs) {
    int best = 0;
    for (int level = 1; level < chain.levels(); level++) {
      best = score(state, level) < score(state, best) ? level : best;
    }
    int lowest = best;
    int highest = best;
    for (int level = 0; level < chain.levels(); level++) {
      // The wider of the two definitions of a tie, as a residual.
      double tie = LineRuns.TIE * chain.totalRate(state, level) * cost.high()[state];
      boolean plausible = leastExcess(state, level, best) <= tie;
      ruledOut[level] = plausible ? 0 : 1;
      if (plausible) {
        lowest = Math.min(lowest, level);
        highest = Math.max(highest, level);
      }
    }
    runs.add(i, ruledOut, 0);
    Arrays.fill(ruledOut, lowest, highest + 1, 0);
    gapless.add(i, ruledOut, 0);
  }

  private double score(int state, int level) {
    return (chain.cost(state, level) + chain.flow(state, level, middle))
        / chain.totalRate(state, level);
  }

  /**
   * Returns a lower bound on a level's residual less another's, and so on the residual itself. What
   * the two levels share cancels exactly, however little is known of it.
   */
  private double leastExcess(int state, int level, int other) {
    double excess = chain.cost(state, level) - chain.cost(state, other);
    double size = Math.abs(excess);
    for (int event = 0; event < chain.events(); event++) {
      double extra = chain.rate(state, event, level) - chain.rate(state, event, other);
      if (extra != 0) {
        int target = chain.target(state, event);
        double change =
            extra > 0
                ? cost.low()[target] - cost.high()[state]
                : cost.high()[target] - cost.low()[state];
        excess += extra * change;
        size += Math.abs(extra * change);
      }
    }
    return excess - (chain.events() + 4) * 0x1p-53 * size;
  }

  @Override
  public void finish(Line line, LineRuns runs) {
    if (changes(runs, 1) > changes(gapless, 1) || changes(runs, -1) > changes(gapless, -1)) {
      throw new UnsolvableException(
          "on the line through "
              + line.stateAt(runs.from(0))
              + ", levels that are far apart cost so nearly the same that textbook cannot tell a"
              + " rise from a fall; lower the tolerance, or use method ordered");
    }
    gapless.clear();
  }

  private static int changes(LineRuns runs, int direction) {
    int changes = 0;
    for (int run = 1; run < runs.count(); run++) {
      if (runs.to(run - 1) + 1 == runs.from(run)
          && Integer.signum(runs.level(run) - runs.level(run - 1)) == direction) {
        changes++;
      }
    }
    return changes;
  }
}
