package episweep.internal.policy;

import episweep.internal.model.Compositions;
import episweep.internal.model.Controller;
import episweep.internal.model.Direction;
import episweep.internal.model.Line;
import episweep.internal.model.Mdp;
import episweep.internal.model.ShortWaits;
import episweep.internal.model.StateIndex;
import java.util.BitSet;
import java.util.List;

/**
 * The optimal policy of a general solver, as stretches of lines in which nothing changes.
 *
 * <p>With u alone, a decision state takes the level of its {@linkplain LineRuns run}. Any other
 * state takes its first optimal action, since the runs of several controls need not make one.
 */
public final class OptimalPolicy implements DecisionRule {
  private final Mdp mdp;
  private final StateIndex lines;
  private final List<Verdict> distinct;

  /** By line, its first stretch. Its others follow, until one begins at prevalence 0 again. */
  private final int[] firstStretch;

  /** By stretch: its lowest prevalence, its verdict's id, and the action with which to start. */
  private final int[] begins;

  private final int[] verdicts;
  private final int[] actions;
  private final PolicyReport report;

  /** The actions that orders can lead to from the one at the start. */
  private final BitSet used = new BitSet();

  /**
   * Settles the ties, and counts the structure.
   *
   * @param keep whether the report is to hold the whole policy
   * @throws episweep.summary.UnsolvableException if a tie may be due to {@link ShortWaits}
   */
  public OptimalPolicy(Verdicts found, boolean keep) {
    mdp = found.mdp;
    lines = found.lines;
    distinct = found.distinct();
    firstStretch = new int[lines.size()];
    begins = new int[found.stretches() + 1];
    verdicts = new int[found.stretches()];
    actions = new int[found.stretches()];
    Reporter reporter = new Reporter(mdp, distinct, keep);
    ShortWaits shortWaits = new ShortWaits(mdp);
    Compositions order = mdp.space().lines();
    int[] origin = order.first();
    Line line = mdp.space().line(origin);
    int first = 0;
    do {
      int number = lines.of(origin);
      firstStretch[number] = first;
      int end = found.copyLine(number, begins, verdicts, first);
      reporter.begin();
      for (int stretch = first; stretch < end; stretch++) {
        int last = stretch + 1 < end ? begins[stretch + 1] - 1 : line.recoveredAtZero();
        reporter.add(begins[stretch], last, verdicts[stretch]);
        if (shortWaits.arePossible()) {
          checkTies(shortWaits, origin, stretch, last);
        }
      }
      for (int stretch = first; stretch < end; stretch++) {
        actions[stretch] = reporter.actionAt(begins[stretch], verdicts[stretch]);
      }
      reporter.finish(line);
      first = end;
    } while (order.advance(origin));
    report = reporter.report(first(mdp.start()));
    use(first(mdp.start()));
  }

  private void checkTies(ShortWaits shortWaits, int[] origin, int stretch, int last) {
    BitSet optimal = distinct.get(verdicts[stretch]).optimal();
    if (optimal.cardinality() > 1) {
      Direction along = mdp.diagram().alongLines();
      int[] state = origin.clone();
      along.move(state, begins[stretch]);
      for (; mdp.prevalence(state) <= last; along.move(state, 1)) {
        shortWaits.check(state, optimal);
      }
    }
  }

  private void use(int action) {
    used.set(action);
    for (Verdict verdict : distinct) {
      if (!verdict.orders().isEmpty() && !used.get(verdict.orders().get(action))) {
        use(verdict.orders().get(action));
      }
    }
  }

  @Override
  public boolean mayUse(int action) {
    return mdp.controller().isFree() || used.get(action);
  }

  /** Returns about the memory that a policy of so many lines takes, with its verdicts. */
  public static double bytes(double lines, Controller controller, boolean keep) {
    double runs = controller.isFree() ? 2 : 4.0 * controller.actions();
    return lines * runs * (Verdicts.BYTES_PER_STRETCH + (keep ? PolicyTally.BYTES_PER_RUN : 0));
  }

  public PolicyReport report() {
    return report;
  }

  private int stretchOf(int line, int prevalence) {
    int stretch = firstStretch[line];
    while (begins[stretch + 1] != 0 && begins[stretch + 1] <= prevalence) {
      stretch++;
    }
    return stretch;
  }

  private int stretchOf(int[] state) {
    return stretchOf(lines.of(state), mdp.prevalence(state));
  }

  /** Returns what the solver found in a state. */
  public Verdict verdict(int[] state) {
    return distinct.get(verdicts[stretchOf(state)]);
  }

  @Override
  public int first(int[] state) {
    return actions[stretchOf(state)];
  }

  @Override
  public int next(int[] state, int inForce) {
    List<Integer> orders = verdict(state).orders();
    if (mdp.controller().isFree()) {
      return first(state);
    }
    return orders.isEmpty() ? inForce : orders.get(inForce);
  }

  /** It is quickest in the direction in which the verdicts were given. */
  @Override
  public int steady(int[] state, Direction direction, int limit) {

    int line = lines.of(state);
    int prevalence = mdp.prevalence(state);
    int stretch = stretchOf(line, prevalence);
    if (direction.equals(mdp.diagram().alongLines())) {
      return begins[stretch + 1] == 0 ? limit : Math.min(limit, begins[stretch + 1] - prevalence);
    }
    boolean inRow = lines.stepsByOne(direction);
    int[] other = state.clone();
    for (int step = 1; step < limit; step++) {
      direction.move(other, 1);
      int there = stretchOf(inRow ? line + step : lines.of(other), mdp.prevalence(other));
      if (actions[there] != actions[stretch]
          || (verdicts[there] != verdicts[stretch] && !mdp.controller().isFree())) {
        return step;
      }
    }
    return limit;
  }
}
