package episweep.internal.linewise;

import episweep.internal.dynamics.Capacity;
import episweep.internal.dynamics.Diagram;
import episweep.internal.dynamics.Move;
import episweep.internal.dynamics.Simplex;
import episweep.internal.dynamics.StateSpace;
import java.util.Arrays;

/**
 * The values on the current line and on those that an event can still lead to, in a ring. Each
 * expectation that is being worked out has a lane.
 */
final class RecentLines {
  private final Diagram diagram;
  private final Simplex lines;

  /** By place in the ring, lane and prevalence. */
  private final double[][][] values;

  private final int[] afterEvent;
  private int current;

  RecentLines(StateSpace space, int lanes) {
    diagram = space.diagram();
    lines = space.lines();
    int longest = space.people(diagram.prevalence()) + 1;
    values = new double[Capacity.length(space, kept(space))][lanes][longest];
    afterEvent = new int[diagram.moves().size()];
  }

  /**
   * Returns the size of the ring. Lines come in layers, by the count of the first compartment, of
   * which the first is the largest; an event goes back at most that compartment's stride in layers.
   */
  static double kept(StateSpace space) {
    Diagram diagram = space.diagram();
    int[] fixed = diagram.fixed();
    double lines = space.lines().size();
    if (fixed.length == 0) {
      return lines;
    }
    int group = diagram.group(fixed[0]);
    int sharing = (int) Arrays.stream(fixed).filter(c -> diagram.group(c) == group).count();
    sharing += diagram.group(diagram.remainder()) == group ? 1 : 0;
    int people = space.people(fixed[0]);
    double layer =
        lines / Simplex.ways(people, sharing) * Simplex.ways(people, Math.max(1, sharing - 1));
    return Math.min(lines, (diagram.stride(fixed[0]) + 1.0) * layer + 1);
  }

  /** Moves on to a line, given as its state of prevalence 0. */
  void moveTo(int[] origin) {
    current = place(origin);
    for (int event = 0; event < afterEvent.length; event++) {
      Move move = diagram.moves().get(event);
      if (move.from() != diagram.prevalence() && move.fits(origin)) {
        int[] next = origin.clone();
        move.apply(next);
        next[diagram.remainder()] += next[diagram.prevalence()];
        afterEvent[event] = place(next);
      }
    }
  }

  private int place(int[] origin) {
    return (int) (lines.rank(origin) % values.length);
  }

  /** Returns a lane of the current line, by prevalence. */
  double[] here(int lane) {
    return values[current][lane];
  }

  /** Writes the values that follow an event which leaves the line, from each state of a stretch. */
  void after(int event, int lane, Stretch stretch, double[] out) {
    Move move = diagram.moves().get(event);
    int from = stretch.from() + (move.to() == diagram.prevalence() ? move.count() : 0);
    System.arraycopy(values[afterEvent[event]][lane], from, out, 0, stretch.length());
  }
}
