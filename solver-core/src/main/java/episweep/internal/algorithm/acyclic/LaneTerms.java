package episweep.internal.algorithm.acyclic;

import static episweep.internal.algorithm.acyclic.SafeRange.times;

import episweep.internal.model.Accrual;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * The two sums of the Bellman step for all the values of a state, which are its <b>lanes</b>. Each
 * lane follows its own action and adds up its own accrual:
 *
 * <pre>flow = g + sum of W_k V(y_k)        outflow = xi + rho</pre>
 *
 * <p>All that leads out of the segment is summed for a block of states at once. Only the events
 * that lead to an earlier state of the same segment must wait for it to be solved.
 */
final class LaneTerms {
  /** The lanes of a block, which are few enough for the fastest cache. */
  private static final int BLOCK_LANES = 1024;

  private static final LaneSums SCALAR = new ScalarSums();

  /** A summand that is 0 everywhere. */
  final Summand nothing;

  final int width;
  final double[] values;

  /** The sums of the block, state after state. */
  final double[] flows;

  final double[] outflows;

  /** By lane, the sums of the state that {@link #sum} was last asked for. */
  final double[] flow;

  final double[] outflow;

  private final InductionPass pass;
  private final LaneSums kernel;
  private final Accrual[] measured;
  private final int[] actions;

  /** The pass's summands, accruals first. */
  private final Summand[] summands;

  /** The states of the block. */
  private int first;

  private int end;

  /** Usually one summand at most leads along the column, and that to the state before. */
  private boolean isUsual;

  private Summand down;

  /** Takes each lane's accrual. Lanes past the last repeat it, to fill a kernel's vectors. */
  LaneTerms(InductionPass pass, LaneSums kernel, Accrual[] measured) {
    this.pass = pass;
    this.kernel = kernel;
    this.measured = measured;
    width = pass.width;
    values = pass.values;
    summands =
        Stream.concat(
                Arrays.stream(pass.accruals), Arrays.stream(pass.rates).flatMap(Arrays::stream))
            .toArray(Summand[]::new);
    for (Summand summand : summands) {
      summand.byLane = new double[width];
    }
    nothing = Summand.zero(pass.segment, width);
    down = nothing;
    flows = new double[width * (pass.entangled ? 1 : Math.max(1, BLOCK_LANES / width))];
    outflows = new double[flows.length];
    flow = new double[width];
    outflow = new double[width];
    actions = new int[width];
    Arrays.fill(actions, -1);
  }

  /** Sets the action of a lane. */
  void follow(int lane, int action) {
    if (actions[lane] != action) {
      int last = lane == measured.length - 1 ? width - 1 : lane;
      for (int same = lane; same <= last; same++) {
        actions[same] = action;
        for (int t = 0; t < summands.length; t++) {
          weigh(t, same);
        }
      }
    }
  }

  private void weigh(int t, int lane) {
    double scale = 1;
    if (t < pass.accruals.length) {
      Accrual own = measured[Math.min(lane, measured.length - 1)];
      scale = summands[t].isPartOf(own.rate()) ? pass.unit : 0;
    }
    summands[t].byLane[lane] = scale * summands[t].weight[actions[lane]];
  }

  /** Returns where the sums of state j begin. */
  int row(int j) {
    return (j - first) * width;
  }

  /** Returns where the values of state j begin. */
  int position(int j) {
    return (pass.slot + j) * width;
  }

  /** Stores {@code flow / outflow} in every lane of some states. */
  void solve(int from, int to) {
    for (int j = from; j < to; j = end) {
      beginBlock(j, to);
      if (isUsual) {
        kernel.solve(this, down, j, end);
      }
      for (; !isUsual && j < end; j++) {
        kernel.addEvents(this, pass.events, pass.leavingCount, pass.eventCount, j, j + 1);
        (pass.tiny ? SCALAR : kernel).solve(this, down, j, j + 1);
      }
    }
  }

  /** Stores one lane of state j, whose sums lack only an event that leads to the state before. */
  void step(Summand down, int j, int lane) {
    double rate = down.byLane[lane] * down.factor[j];
    double time = 1 / (outflows[row(j) + lane] + rate);
    double value = flows[row(j) + lane] * time + rate * time * values[position(j - 1) + lane];
    if (pass.tiny || !(value <= SafeRange.GREATEST_VALUE)) {
      sumCarefully(j, lane);
      value = SafeRange.quotient(flow[lane], outflow[lane], 0);
    }
    values[position(j) + lane] = SafeRange.clamp(value);
  }

  /** Works out {@link #flow} and {@link #outflow} of state j, the next of some states in turn. */
  void sum(int j, int from, int to) {
    if (j == from || j == end) {
      beginBlock(j, to);
    }
    if (!isUsual) {
      kernel.addEvents(this, pass.events, pass.leavingCount, pass.eventCount, j, j + 1);
    }
    double[] weights = down.byLane;
    double factor = down.factor[j];
    int row = row(j);
    int before = position(j - 1);
    for (int lane = 0; lane < measured.length; lane++) {
      double rate = weights[lane] * factor;
      flow[lane] = flows[row + lane] + rate * values[before + lane];
      outflow[lane] = outflows[row + lane] + rate;
      if (pass.tiny || Double.isNaN(flow[lane])) {
        sumCarefully(j, lane);
      }
    }
  }

  private void beginBlock(int from, int limit) {
    int along = pass.eventCount - pass.leavingCount;
    isUsual =
        !pass.tiny && (along == 0 || (along == 1 && pass.leadsToStateBefore(pass.leavingCount)));
    down = isUsual && along == 1 ? pass.events[pass.leavingCount] : nothing;
    first = from;
    end = Math.min(limit, from + flows.length / width);
    if (pass.entangled) {
      pass.focus(from);
      for (int t = 0; t < summands.length; t++) {
        for (int lane = 0; summands[t].entangled && lane < width; lane++) {
          weigh(t, lane);
        }
      }
    }
    Arrays.fill(flows, 0, row(end), 0);
    Arrays.fill(outflows, 0, row(end), pass.discount);
    kernel.addAccruals(this, pass.accruals, from, end);
    kernel.addEvents(this, pass.events, 0, pass.leavingCount, from, end);
  }

  /** Sums a lane again where a product may have underflowed, or was 0 times an endless total. */
  private void sumCarefully(int j, int lane) {
    flow[lane] = 0;
    outflow[lane] = pass.discount;
    for (Summand accrual : pass.accruals) {
      flow[lane] += times(accrual.byLane[lane], accrual.factor[j]);
    }
    for (int t = 0; t < pass.eventCount; t++) {
      Summand event = pass.events[t];
      double rate = times(event.byLane[lane], event.factor[j]);
      flow[lane] += times(rate, values[(event.target + j) * width + lane]);
      outflow[lane] += rate;
    }
  }
}
