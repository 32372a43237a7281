package episweep.internal.algorithm.builtin;

import episweep.internal.algorithm.builtin.Lane.Rate;
import episweep.internal.numeric.WideDouble;
import java.util.ArrayList;
import java.util.List;

/**
 * The costs of constant levels, from two expectations that no price changes. With A the
 * infected-time and B the duration under level k,
 *
 * <pre>cost = (1 + zeta z) A + (base_cost + upsilon N u) B</pre>
 *
 * <p>So a scenario that differs from the last only in its prices takes A and B from it. The cost is
 * always made up this way, and has the same bits wherever they came from.
 */
final class ConstantLevels {
  private final Coefficients model;
  private final boolean paysForTime;
  private final List<Lane> lanes = new ArrayList<>();
  private List<WideDouble> values = List.of();

  /** Prepares for those of some lanes that are {@linkplain Lane#isConstantCost such costs}. */
  ConstantLevels(Coefficients model, List<Lane> asked) {
    this.model = model;
    paysForTime = model.paysForTime();
    for (Lane lane : asked) {
      if (lane.isConstantCost()) {
        lanes.add(Lane.steady(Rate.INFECTED_TIME, lane.level()));
        if (paysForTime) {
          lanes.add(Lane.steady(Rate.DURATION, lane.level()));
        }
      }
    }
  }

  /** Takes the expectations of an earlier scenario if they hold here too. */
  void inherit(ConstantLevels earlier) {
    if (model.hasRatesOf(earlier.model) && lanes.equals(earlier.lanes)) {
      values = earlier.values;
    }
  }

  /** Returns the expectations that a pass has yet to work out. */
  List<Lane> missing() {
    return values.isEmpty() ? lanes : List.of();
  }

  /** Takes the values of the {@link #missing} ones. */
  void fill(List<WideDouble> found) {
    if (values.isEmpty()) {
      values = found;
    }
  }

  /** Returns one of the costs, by its place among them, in the units of a pass. */
  WideDouble cost(int place) {
    int first = paysForTime ? 2 * place : place;
    int level = lanes.get(first).level();
    WideDouble cost = values.get(first).times(WideDouble.of(model.perInfected[level]));
    return paysForTime
        ? cost.plus(values.get(first + 1).times(WideDouble.of(model.fixed[level])))
        : cost;
  }
}
