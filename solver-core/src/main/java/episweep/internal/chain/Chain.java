package episweep.internal.chain;

import episweep.internal.dynamics.Capacity;
import episweep.internal.dynamics.Diagram;
import episweep.internal.dynamics.Dynamics;
import episweep.internal.dynamics.Move;
import episweep.internal.dynamics.Simplex;
import episweep.internal.dynamics.StateSpace;
import episweep.internal.problem.Problem;
import episweep.internal.problem.Yardsticks.Measure;
import episweep.scenario.Parameter;
import episweep.scenario.Scenario;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Every rate and cost of a scenario, checked, with states numbered as in {@link
 * StateSpace#states()}. Under every policy the outbreak ends with probability 1.
 */
public final class Chain {
  /** The target of an event that has the rate 0 at every level. */
  public static final int NOWHERE = -1;

  private final Dynamics dynamics;
  private final StateSpace space;
  private final int size;
  private final int levels;
  private final int events;
  private final int compartments;
  private final int[] counts;
  private final int[] targets;
  private final boolean[] controlled;

  /** By event; then by state, and for a controlled event by level within each state. */
  private final double[][] rates;

  private final double[] costs;
  private final BitSet ended = new BitSet();
  private final BitSet decisions = new BitSet();

  private Chain(Scenario scenario) {
    dynamics = new Dynamics(scenario);
    space = new StateSpace(scenario);
    levels = dynamics.controls().count();
    events = dynamics.events();
    compartments = dynamics.diagram().compartments().size();
    double states = space.states().size();
    counts = new int[Capacity.length(space, states * compartments)];
    targets = new int[Capacity.length(space, states * events)];
    costs = new double[Capacity.length(space, states * levels)];
    size = (int) states;
    controlled = new boolean[events];
    rates = new double[events][];
    for (int event = 0; event < events; event++) {
      controlled[event] = dynamics.move(event).controlled();
      rates[event] = new double[controlled[event] ? costs.length : size];
    }
  }

  /**
   * Tabulates a scenario.
   *
   * @throws episweep.summary.UnsolvableException if a rate or cost is invalid, or the outbreak
   *     might never end
   */
  public static Chain of(Scenario scenario) {
    Chain chain = new Chain(scenario);
    Simplex states = chain.space.states();
    Arrays.fill(chain.targets, NOWHERE);
    int[] counts = states.first();
    int state = 0;
    do {
      Problem.stopIfInterrupted();
      chain.tabulate(state++, counts, states);
    } while (states.advance(counts));
    new Termination(chain).check();
    return chain;
  }

  /** Returns the memory for each state, with that of the check that the outbreak ends. */
  public static double bytesPerState(Scenario scenario) {
    Diagram diagram = Diagram.of(scenario.model());
    double levels = scenario.get(Parameter.LEVELS);
    double bytes = Integer.BYTES * (diagram.compartments().size() + 2) + Double.BYTES * levels;
    for (Move move : diagram.moves()) {
      bytes += 2 * Integer.BYTES + Double.BYTES * (move.controlled() ? levels : 1);
    }
    return bytes;
  }

  /** Returns the number of formulas that are evaluated in each state. */
  public static double formulasPerState(Scenario scenario) {
    double levels = scenario.get(Parameter.LEVELS);
    return levels
        + Diagram.of(scenario.model()).moves().stream()
            .mapToDouble(move -> move.controlled() ? levels : 1)
            .sum();
  }

  private void tabulate(int state, int[] here, Simplex states) {
    System.arraycopy(here, 0, counts, state * compartments, compartments);
    if (dynamics.hasEnded(here)) {
      ended.set(state);
      return;
    }
    for (int event = 0; event < events; event++) {
      int width = controlled[event] ? levels : 1;
      boolean fires = false;
      for (int level = 0; level < width; level++) {
        double rate = dynamics.rate(event, here, level);
        rates[event][state * width + level] = rate;
        fires |= rate > 0;
      }
      if (fires) {
        dynamics.move(event).apply(here);
        targets[state * events + event] = (int) states.rank(here);
        dynamics.move(event).undo(here);
      }
    }
    for (int level = 0; level < levels; level++) {
      costs[state * levels + level] = dynamics.cost(here, level);
    }
    decisions.set(state, dynamics.isDecision(here));
  }

  public Dynamics dynamics() {
    return dynamics;
  }

  public StateSpace space() {
    return space;
  }

  /** Returns the number of states, with those in which the outbreak has ended. */
  public int size() {
    return size;
  }

  public int levels() {
    return levels;
  }

  public int events() {
    return events;
  }

  public int start() {
    return (int) space.states().rank(dynamics.start());
  }

  public boolean hasEnded(int state) {
    return ended.get(state);
  }

  public boolean isDecision(int state) {
    return decisions.get(state);
  }

  public int count(int state, int compartment) {
    return counts[state * compartments + compartment];
  }

  public int[] counts(int state) {
    return Arrays.copyOfRange(counts, state * compartments, (state + 1) * compartments);
  }

  /** Returns the state that an event leads to, or {@link #NOWHERE}. */
  public int target(int state, int event) {
    return targets[state * events + event];
  }

  public double rate(int state, int event, int level) {
    return rates[event][controlled[event] ? state * levels + level : state];
  }

  /** Returns xi, the sum of all rates. */
  public double totalRate(int state, int level) {
    double total = 0;
    for (int event = 0; event < events; event++) {
      total += rate(state, event, level);
    }
    return total;
  }

  public double cost(int state, int level) {
    return costs[state * levels + level];
  }

  /** Returns how much of a measure accrues per unit time. */
  public double accrual(Measure measure, int state, int level) {
    if (measure != Measure.INFECTIONS) {
      return measure == Measure.COST ? cost(state, level) : 1;
    }
    double people = 0;
    for (int event = 0; event < events; event++) {
      people += dynamics.move(event).infections() * rate(state, event, level);
    }
    return people;
  }

  /** Returns the sum over events of the rate times the value of the state that follows. */
  public double flow(int state, int level, double[] values) {
    double flow = 0;
    for (int event = 0; event < events; event++) {
      int target = target(state, event);
      flow += target == NOWHERE ? 0 : rate(state, event, level) * values[target];
    }
    return flow;
  }
}
