package episweep.internal.policy;

import episweep.internal.model.Capacity;
import episweep.internal.model.Direction;
import episweep.internal.model.Mdp;
import episweep.internal.model.StateIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Collects the verdict of every state, in memory proportional to the changes along lines.
 *
 * <p>Lines may be visited in any order and side by side, but each one's states must all be given,
 * by rising or by falling prevalence.
 */
public final class Verdicts {
  /** What a stretch of one verdict takes, here and in the {@link OptimalPolicy} together. */
  static final int BYTES_PER_STRETCH = 50;

  private static final int NO_CHANGE = -1;

  final Mdp mdp;
  final StateIndex lines;
  private final Direction direction;
  private final List<Verdict> distinct = new ArrayList<>();
  private final Map<Verdict, Integer> ids = new HashMap<>();

  /** By line, the id of the last verdict, and the change that brought it. */
  private final int[] current;

  private final int[] latest;

  /** By change: the prevalence where it happened, the new id, and the line's change before it. */
  private int[] prevalences = new int[64];

  private int[] changedTo = new int[64];
  private int[] earlier = new int[64];
  private int changes;

  /** Prepares for states that are given one at a time, or in rows along the lines. */
  public Verdicts(Mdp mdp) {
    this(mdp, mdp.diagram().alongLines());
  }

  /** Prepares for states that are given in rows that run in a direction. */
  public Verdicts(Mdp mdp, Direction direction) {
    this.mdp = mdp;
    this.direction = direction;
    lines = mdp.space().lineIndex(direction.gains());
    current = new int[lines.size()];
    latest = new int[lines.size()];
    Arrays.fill(current, NO_CHANGE);
    Arrays.fill(latest, NO_CHANGE);
  }

  /** Returns the number by which a verdict is given. */
  public int id(Verdict verdict) {
    Integer known = ids.putIfAbsent(verdict, distinct.size());
    if (known != null) {
      return known;
    }
    distinct.add(verdict);
    return distinct.size() - 1;
  }

  /** Gives one state its verdict. */
  public void put(int[] state, Verdict verdict) {
    put(state, 0, 1, id(verdict));
  }

  /** Gives a verdict to the states that lie from so many steps past a state up to so many. */
  public void put(int[] state, int from, int to, int id) {
    int prevalence = mdp.diagram().prevalence();
    int slope = direction.slope(prevalence);
    if (isOnLine(direction.gains()) && isOnLine(direction.loses())) {
      note(lines.of(state), state[prevalence] + slope * from, id);
    } else if (lines.stepsByOne(direction)) {
      int first = lines.of(state);
      for (int step = from; step < to; step++) {
        note(first + step, state[prevalence] + slope * step, id);
      }
    } else {
      int[] other = state.clone();
      direction.move(other, from);
      for (int step = from; step < to; step++, direction.move(other, 1)) {
        note(lines.of(other), other[prevalence], id);
      }
    }
  }

  private boolean isOnLine(int compartment) {
    return compartment == mdp.diagram().prevalence() || compartment == mdp.diagram().remainder();
  }

  private void note(int line, int prevalence, int id) {
    if (current[line] != id) {
      change(line, prevalence, id);
    }
  }

  private void change(int line, int prevalence, int id) {
    if (changes == earlier.length) {
      int longer = Capacity.length(mdp.space(), 1.5 * changes);
      prevalences = Arrays.copyOf(prevalences, longer);
      changedTo = Arrays.copyOf(changedTo, longer);
      earlier = Arrays.copyOf(earlier, longer);
    }
    prevalences[changes] = prevalence;
    changedTo[changes] = id;
    earlier[changes] = latest[line];
    current[line] = id;
    latest[line] = changes++;
  }

  /** Returns the number of stretches of one verdict, on all lines together. */
  int stretches() {
    return changes;
  }

  List<Verdict> distinct() {
    return distinct;
  }

  /**
   * Writes a line's stretches from a position on, by rising prevalence: where each begins, and its
   * verdict's id. Returns the position after them.
   */
  int copyLine(int line, int[] begins, int[] verdicts, int position) {
    int end = position;
    for (int change = latest[line]; change != NO_CHANGE; change = earlier[change]) {
      end++;
    }
    // Followed back from its latest change, a line that was given by falling prevalence rises.
    int change = latest[line];
    boolean fell = end - position > 1 && prevalences[change] < prevalences[earlier[change]];
    for (int k = 0, begin = 0; change != NO_CHANGE; k++, change = earlier[change]) {
      int place = fell ? position + k : end - 1 - k;
      begins[place] = fell ? begin : prevalences[change];
      verdicts[place] = changedTo[change];
      begin = prevalences[change] + 1;
    }
    begins[position] = 0;
    return end;
  }
}
