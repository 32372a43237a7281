package episweep.internal.policy;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The policy along one line, as the fewest runs that its ties allow.
 *
 * <p>A run goes on while some level is optimal in all of its states, and takes the lowest such
 * level. So neither rounding noise nor a tie that narrows can pass for feedback. One instance is
 * reused for every line, and allocates nothing per state.
 */
public final class LineRuns {
  /** Two levels tie if their costs are within this relative distance. */
  public static final double TIE = 1e-12;

  /** The levels that are optimal in every state of the open run, ascending. */
  private final int[] candidates;

  private int candidateCount;
  private int[] from = new int[8];
  private int[] to = new int[8];
  private int[] level = new int[8];
  private int count;

  public LineRuns(int levels) {
    candidates = new int[levels];
  }

  /** Starts a new line. */
  public void clear() {
    count = 0;
    candidateCount = 0;
  }

  /**
   * Adds the line's next state, in which exactly the levels with {@code score <= limit} are
   * optimal. A state that does not directly follow the last one starts a run of its own.
   */
  public void add(int i, double[] score, double limit) {
    int kept = 0;
    if (count > 0 && to[count - 1] == i - 1) {
      for (int c = 0; c < candidateCount; c++) {
        if (score[candidates[c]] <= limit) {
          candidates[kept++] = candidates[c];
        }
      }
    }
    if (kept == 0) {
      for (int k = 0; k < candidates.length; k++) {
        if (score[k] <= limit) {
          candidates[kept++] = k;
        }
      }
      if (kept == 0) {
        throw new ArithmeticException("no level has a cost that is a number");
      }
      open(i);
    }
    candidateCount = kept;
    to[count - 1] = i;
    level[count - 1] = candidates[0];
  }

  /**
   * Adds states, from one prevalence to another, in all of which the same levels are optimal. The
   * tuned passes use the other form, which spares them making a set.
   */
  public void add(int first, int last, BitSet optimal) {
    int kept = 0;
    if (count > 0 && to[count - 1] == first - 1) {
      for (int c = 0; c < candidateCount; c++) {
        if (optimal.get(candidates[c])) {
          candidates[kept++] = candidates[c];
        }
      }
    }
    if (kept == 0) {
      for (int k = optimal.nextSetBit(0); k >= 0; k = optimal.nextSetBit(k + 1)) {
        candidates[kept++] = k;
      }
      open(first);
    }
    candidateCount = kept;
    to[count - 1] = last;
    level[count - 1] = candidates[0];
  }

  private void open(int i) {
    if (count == from.length) {
      from = Arrays.copyOf(from, 2 * count);
      to = Arrays.copyOf(to, 2 * count);
      level = Arrays.copyOf(level, 2 * count);
    }
    from[count++] = i;
  }

  /** Returns the level of the open run if no other is left in it, else -1. */
  public int settledLevel() {
    return candidateCount == 1 ? candidates[0] : -1;
  }

  /** Lengthens the open run up to a state, given that all its levels are optimal that far. */
  public void extendTo(int i) {
    to[count - 1] = i;
  }

  public int count() {
    return count;
  }

  /** Returns the prevalence of a run's first state. */
  public int from(int run) {
    return from[run];
  }

  /** Returns the prevalence of a run's last state. */
  public int to(int run) {
    return to[run];
  }

  public int level(int run) {
    return level[run];
  }

  /** Returns the level in a state of the line. */
  public int levelAt(int i) {
    return level[runAt(i)];
  }

  /** Returns the run that a state of the line is in. */
  public int runAt(int i) {
    int found = Arrays.binarySearch(from, 0, count, i);
    return found >= 0 ? found : -found - 2;
  }
}
