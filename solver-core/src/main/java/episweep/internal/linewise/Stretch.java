package episweep.internal.linewise;

import episweep.internal.dynamics.Diagram;
import episweep.internal.dynamics.StateSpace;
import java.util.Arrays;

/** The neighbouring states of one line that the pass has reached: few enough to stay in cache. */
final class Stretch {
  private static final int LONGEST = 1024;
  private static final int MOST_STATES_TIMES_LEVELS = 16 * LONGEST;

  private final Diagram diagram;
  private final double[] steps;
  private final int[] first;
  private int length;
  private long serial;

  Stretch(StateSpace space, int levels) {
    diagram = space.diagram();
    steps = new double[capacity(space, levels)];
    Arrays.setAll(steps, j -> j);
    first = new int[diagram.compartments().size()];
  }

  static int capacity(StateSpace space, int levels) {
    int longestLine = space.people(space.diagram().prevalence());
    return Math.min(Math.min(LONGEST, MOST_STATES_TIMES_LEVELS / levels), longestLine);
  }

  /**
   * Moves to as many states as fit, from prevalence i of a line on. Prevalence 0 is a stretch of
   * its own, so that an event has enough people to move in all states of a stretch or in none.
   */
  void moveTo(int[] origin, int i) {
    System.arraycopy(origin, 0, first, 0, first.length);
    first[diagram.prevalence()] += i;
    first[diagram.remainder()] -= i;
    length = i == 0 ? 1 : Math.min(steps.length, first[diagram.remainder()] + 1);
    serial++;
  }

  /** Returns the first state, which must not be changed. */
  int[] first() {
    return first;
  }

  /** Returns the prevalence of the first state. */
  int from() {
    return first[diagram.prevalence()];
  }

  int length() {
    return length;
  }

  /** Returns a number that is different for every stretch. */
  long serial() {
    return serial;
  }

  int[] state(int j) {
    int[] state = first.clone();
    state[diagram.prevalence()] += j;
    state[diagram.remainder()] -= j;
    return state;
  }

  /** Returns how a compartment changes from one state to the next. */
  int slope(int compartment) {
    return compartment == diagram.prevalence() ? 1 : compartment == diagram.remainder() ? -1 : 0;
  }

  /** Writes a compartment's count in each state. */
  void count(int compartment, double[] out) {
    Loops.scale(steps, slope(compartment), out, length);
    Loops.shift(out, first[compartment], out, length);
  }

  double[] newColumn() {
    return new double[steps.length];
  }
}
