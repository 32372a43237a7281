package episweep.internal.linewise;

import episweep.internal.dynamics.Dynamics;
import episweep.internal.dynamics.Move;
import episweep.internal.problem.Yardsticks.Measure;
import java.util.Arrays;

/** Works out each level's {@link Balance} on the current stretch, for one lane at a time. */
final class Balances {
  private final Dynamics dynamics;
  private final Stretch stretch;
  private final RecentLines recent;
  private final Column cost;
  private final Column[] rates;
  private final double[][] after;
  private final double[] faults;

  /** The part of every balance that comes from events which no level changes. */
  private final Balance shared;

  private final Balance[] byLevel;
  private Measure measure = Measure.COST;

  Balances(Dynamics dynamics, Stretch stretch, RecentLines recent) {
    this.dynamics = dynamics;
    this.stretch = stretch;
    this.recent = recent;
    cost = new Column(dynamics.costQuantity(), stretch);
    rates = new Column[dynamics.events()];
    Arrays.setAll(rates, event -> new Column(dynamics.rateQuantity(event), stretch));
    after = new double[rates.length][];
    Arrays.setAll(after, event -> stretch.newColumn());
    faults = stretch.newColumn();
    shared = new Balance(stretch.newColumn(), stretch.newColumn(), stretch.newColumn());
    boolean controlledDown =
        dynamics.diagram().moves().stream().anyMatch(move -> move.controlled() && isDown(move));
    byLevel = new Balance[dynamics.controls().count()];
    Arrays.setAll(
        byLevel,
        level ->
            new Balance(
                stretch.newColumn(),
                controlledDown ? stretch.newColumn() : shared.down,
                stretch.newColumn()));
  }

  private boolean isDown(Move move) {
    return move.from() == dynamics.diagram().prevalence();
  }

  /** Turns to a lane, which adds up the given measure. */
  void begin(int lane, Measure what) {
    measure = what;
    int n = stretch.length();
    Arrays.fill(faults, 0, n, 0);
    Arrays.fill(shared.known, 0, n, measure == Measure.DURATION ? 1 : 0);
    Arrays.fill(shared.down, 0, n, 0);
    Arrays.fill(shared.total, 0, n, 0);
    for (int event = 0; event < rates.length; event++) {
      Move move = dynamics.move(event);
      if (!move.fits(stretch.first())) {
        continue;
      }
      if (!isDown(move)) {
        recent.after(event, lane, stretch, after[event]);
        if (measure == Measure.INFECTIONS) {
          Loops.shift(after[event], move.infections(), after[event], n);
        }
      }
      if (!move.controlled()) {
        add(event, 0, shared, shared.total);
      }
    }
  }

  /** Works out a level's balance. It stands until the next lane. */
  void compute(int level) {
    Balance balance = byLevel[level];
    int n = stretch.length();
    if (measure == Measure.COST) {
      Loops.addChecked(cost.at(level), shared.known, balance.known, faults, n);
    } else {
      System.arraycopy(shared.known, 0, balance.known, 0, n);
    }
    if (balance.down != shared.down) {
      System.arraycopy(shared.down, 0, balance.down, 0, n);
    }
    double[] totalSoFar = shared.total;
    for (int event = 0; event < rates.length; event++) {
      Move move = dynamics.move(event);
      if (move.controlled() && move.fits(stretch.first())) {
        add(event, level, balance, totalSoFar);
        totalSoFar = balance.total;
      }
    }
    if (totalSoFar != balance.total) {
      System.arraycopy(totalSoFar, 0, balance.total, 0, n);
    }
  }

  Balance of(int level) {
    return byLevel[level];
  }

  private void add(int event, int level, Balance balance, double[] totalSoFar) {
    double[] rate = rates[event].at(level);
    int n = stretch.length();
    Loops.addChecked(rate, totalSoFar, balance.total, faults, n);
    if (isDown(dynamics.move(event))) {
      Loops.add(rate, balance.down, balance.down, n);
    } else {
      Loops.addProduct(rate, after[event], balance.known, n);
    }
  }

  /** Works out every level's balance for the cost, and checks the rates and costs in them. */
  Balance[] computeAll(int lane) {
    begin(lane, Measure.COST);
    for (int level = 0; level < byLevel.length; level++) {
      compute(level);
    }
    for (int j = 0; j < stretch.length(); j++) {
      if (faults[j] != 0 || shared.total[j] == 0) {
        examine(j);
      }
    }
    return byLevel;
  }

  /** Finds what is wrong in a state, if anything is; the dynamics have the words for it. */
  private void examine(int j) {
    int[] state = stretch.state(j);
    for (int level = 0; level < byLevel.length; level++) {
      for (int event = 0; faults[j] != 0 && event < rates.length; event++) {
        dynamics.rate(event, state, level);
        dynamics.cost(state, level);
      }
      if (byLevel[level].total[j] == 0) {
        throw dynamics.neverEnds(state, level);
      }
    }
  }

  /** Returns whether a state is a decision state, after {@link #computeAll}. */
  boolean isDecision(int j) {
    return byLevel[0].total[j] > shared.total[j]
        || byLevel[byLevel.length - 1].total[j] > shared.total[j]
        || dynamics.isDecision(stretch.state(j));
  }
}
