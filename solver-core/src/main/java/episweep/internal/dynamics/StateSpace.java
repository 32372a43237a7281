package episweep.internal.dynamics;

import episweep.internal.structure.Line;
import episweep.scenario.Scenario;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Every state in which each group has the total that it starts with, reachable or not. Making one
 * takes no time, however many states there are.
 */
public final class StateSpace {
  private final Diagram diagram;
  private final int[] totals;

  public StateSpace(Scenario scenario) {
    diagram = Diagram.of(scenario.model());
    List<Integer> start = scenario.start();
    totals = new int[start.size()];
    for (int c = 0; c < totals.length; c++) {
      totals[diagram.group(c)] += start.get(c);
    }
  }

  public Diagram diagram() {
    return diagram;
  }

  /** Returns the number of people in a compartment's group. */
  public int people(int compartment) {
    return totals[diagram.group(compartment)];
  }

  /** Returns the states, line after line, with the prevalence ascending along each. */
  public Simplex states() {
    return fixedThen(diagram.prevalence(), diagram.remainder());
  }

  /** Returns the lines, each as its state of prevalence 0, in the order that a tally takes them. */
  public Simplex lines() {
    return fixedThen(diagram.remainder());
  }

  private Simplex fixedThen(int... last) {
    int[] order = IntStream.concat(Arrays.stream(diagram.fixed()), Arrays.stream(last)).toArray();
    return new Simplex(diagram, order, totals);
  }

  /** Returns the number of states in which the outbreak is still going on. */
  public double ongoing() {
    int[] clear = IntStream.range(0, totals.length).filter(c -> !diagram.isInfected(c)).toArray();
    return states().size() - new Simplex(diagram, clear, totals).size();
  }

  /** Returns a view of the line whose state of prevalence 0 the array holds at the time. */
  public Line line(int[] origin) {
    return new Line() {
      @Override
      public Map<String, Integer> stateAt(int i) {
        int[] state = origin.clone();
        state[diagram.prevalence()] += i;
        state[diagram.remainder()] -= i;
        return named(state, IntStream.range(0, state.length).toArray());
      }

      @Override
      public Map<String, Integer> fixedCounts() {
        return named(origin, diagram.fixed());
      }

      @Override
      public int recoveredAtZero() {
        return origin[diagram.remainder()];
      }
    };
  }

  private Map<String, Integer> named(int[] state, int[] compartments) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (int c : compartments) {
      counts.put(diagram.compartments().get(c), state[c]);
    }
    return Collections.unmodifiableMap(counts);
  }
}
