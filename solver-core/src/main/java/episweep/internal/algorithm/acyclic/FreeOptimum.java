package episweep.internal.algorithm.acyclic;

import static episweep.internal.algorithm.acyclic.SafeRange.times;

import episweep.internal.policy.LineRuns;
import java.util.Arrays;

/**
 * The Bellman step of a controller that changes its action freely:
 *
 * <pre>J(x) = min over a of [ g + sum of W_k J(y_k) ] / (xi + rho)</pre>
 *
 * <p>The best action seldom changes along a column. So after scoring every action in one state, it
 * holds the winner for as long as a {@link Lead} proves that no other has caught up.
 */
final class FreeOptimum extends OptimisingPass {
  private static final int[] NO_ORDERS = {};

  /** Holding treats as a tie what is within this, which leaves room for its own rounding. */
  private static final double NEAR_TIE = 4 * LineRuns.TIE;

  /** By action, the numerator and the denominator of its score. */
  private final double[] flows;

  private final double[] outflows;

  /** By state, what the summands that are not {@link #live} add to those. */
  private final double[] known;

  private final double[] leaving;

  /** By state, the rate of the events that no action changes and that lead to the state before. */
  private final double[] down;

  /**
   * The summands that holding must look at state by state, since an action changes them or they
   * lead to a state of the same segment: first so many of the cost, and then those of events.
   */
  private final Summand[] live;

  private int liveCosts;
  private int liveCount;

  /** By live summand, its factors and its target. */
  private final double[][] factors;

  private final int[] targets;
  private final Lead lead;

  FreeOptimum(Setup setup) {
    super(setup, 1);
    flows = new double[actions];
    outflows = new double[actions];
    known = new double[segment.capacity];
    leaving = new double[segment.capacity];
    down = new double[segment.capacity];
    live = new Summand[accruals.length + events.length];
    factors = new double[live.length][];
    targets = new int[live.length];
    lead = new Lead(live.length, actions);
  }

  @Override
  double costIn(int j) {
    return values[slot + j];
  }

  @Override
  void optimise(int from, int to) {
    boolean gathered = false;
    for (int j = from; j < to; ) {
      int winner = scoreActions(j++);
      if (winner >= 0 && j < to && !tiny && !entangled) {
        if (!gathered) {
          gather(j, to);
          gathered = true;
        }
        j = hold(winner, j, to);
      }
    }
  }

  /** Solves state j in full. Returns its optimal action if no other is near, else -1. */
  private int scoreActions(int j) {
    if (entangled) {
      focus(j);
    }
    double flow = 0;
    double outflow = discount;
    Arrays.fill(flows, 0);
    Arrays.fill(outflows, 0);
    for (Summand summand : accruals) {
      flow += add(summand, summand.factor[j], flows);
    }
    for (int t = 0; t < eventCount; t++) {
      Summand event = events[t];
      flow += add(event, times(event.factor[j], values[event.target + j]), flows);
      outflow += add(event, event.factor[j], outflows);
    }
    for (int action = 0; action < actions; action++) {
      score[action] = holding(j, action, flow + flows[action], outflow + outflows[action]);
    }
    double least = judge(j, NO_ORDERS);
    values[slot + j] = least;
    int winner = -1;
    int winners = 0;
    for (int action = 0; action < actions; action++) {
      if (score[action] <= least * (1 + NEAR_TIE)) {
        winner = action;
        winners++;
      }
    }
    return winners == 1 ? winner : -1;
  }

  /** Adds a summand's weights times an amount to each action's sum, or returns what all share. */
  private static double add(Summand summand, double amount, double[] sums) {
    if (!summand.controlled) {
      return amount;
    }
    for (int action = 0; amount != 0 && action < sums.length; action++) {
      sums[action] += times(amount, summand.weight[action]);
    }
    return 0;
  }

  /** Sums up, for some states, all that is known before any of them is solved. */
  private void gather(int from, int to) {
    Arrays.fill(known, from, to, 0);
    Arrays.fill(leaving, from, to, discount);
    Arrays.fill(down, from, to, 0);
    liveCount = 0;
    for (Summand summand : accruals) {
      if (summand.controlled) {
        keepLive(summand);
      } else {
        addTo(known, summand.factor, from, to);
      }
    }
    liveCosts = liveCount;
    for (int t = 0; t < eventCount; t++) {
      Summand event = events[t];
      if (!event.controlled && t < leavingCount) {
        addTo(leaving, event.factor, from, to);
        addFlow(event.factor, event.target, from, to);
      } else if (!event.controlled && leadsToStateBefore(t)) {
        addTo(leaving, event.factor, from, to);
        addTo(down, event.factor, from, to);
      } else {
        keepLive(event);
      }
    }
  }

  private void keepLive(Summand summand) {
    factors[liveCount] = summand.factor;
    targets[liveCount] = summand.target;
    live[liveCount++] = summand;
  }

  private static void addTo(double[] sums, double[] terms, int from, int to) {
    for (int j = from; j < to; j++) {
      sums[j] += terms[j];
    }
  }

  private void addFlow(double[] rate, int target, int from, int to) {
    for (int j = from; j < to; j++) {
      known[j] += rate[j] * values[target + j];
    }
  }

  /** Stores J under the action that won in the state before, while it leads. Returns the next. */
  private int hold(int action, int from, int to) {
    double below = values[slot + from - 1];
    double[] pulls = lead.pulls;
    double size = 0;
    for (int t = 0; t < liveCount; t++) {
      double factor = factors[t][from - 1];
      pulls[t] =
          t < liveCosts
              ? factor
              : factor * (values[targets[t] + from - 1] - below * (1 + NEAR_TIE));
      size += factor;
    }
    lead.measure(live, liveCount, action, size);
    double[] weights = lead.weights;
    double[] spreads = lead.spreads;
    int j = from;
    for (; j < to; j++) {
      double flow = known[j];
      double outflow = leaving[j];
      size = 0;
      for (int t = 0; t < liveCount; t++) {
        double factor = factors[t][j];
        double term = factor * weights[t];
        size += factor;
        if (t < liveCosts) {
          flow += term;
        } else {
          flow += term * values[targets[t] + j];
          outflow += term;
        }
      }
      double time = 1 / outflow; // This keeps the division out of the chain from state to state.
      double value = flow * time + down[j] * time * below;
      double raised = value * (1 + NEAR_TIE);
      double drift = 0;
      for (int t = 0; t < liveCount; t++) {
        double factor = factors[t][j];
        double pull = t < liveCosts ? factor : factor * (values[targets[t] + j] - raised);
        drift += Math.abs(pull - size * pulls[t]) * spreads[t];
      }
      if (!(lead.after(size, drift) > NEAR_TIE * value * outflow && SafeRange.isExact(value))) {
        break;
      }
      values[slot + j] = value;
      below = value;
    }
    return j;
  }
}
