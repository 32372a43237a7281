package episweep.internal.dynamics;

/**
 * The ways to share each group's people among some of its compartments, in lexicographic order.
 * Compartments that are left out stay empty.
 */
public final class Simplex {
  private final int[] order;
  private final int[] group;
  private final int[] totals;

  /** By place in the order and by group, the compartments from that place on. */
  private final int[][] remaining;

  /**
   * Creates the simplex.
   *
   * @param order the compartments, most significant first
   * @param totals the people of each group, at the position of its first compartment
   */
  Simplex(Diagram diagram, int[] order, int[] totals) {
    this.order = order;
    this.totals = totals;
    group = new int[order.length];
    remaining = new int[order.length + 1][totals.length];
    for (int place = order.length - 1; place >= 0; place--) {
      group[place] = diagram.group(order[place]);
      remaining[place] = remaining[place + 1].clone();
      remaining[place][group[place]]++;
    }
  }

  /** Returns the number of ways to put people in compartments; exact up to 2^48. */
  public static double ways(long people, int compartments) {
    double ways = compartments > 0 || people == 0 ? 1 : 0;
    for (int k = 1; k < compartments; k++) {
      ways = ways * (double) (people + k) / k;
    }
    return ways;
  }

  public double size() {
    double size = 1;
    for (int g = 0; g < totals.length; g++) {
      size *= ways(totals[g], remaining[0][g]);
    }
    return size;
  }

  /** Returns a new array with the first state. */
  public int[] first() {
    int[] state = new int[totals.length];
    fill(state, 0, totals);
    return state;
  }

  /** Changes a state to the next, unless it is the last. */
  public boolean advance(int[] state) {
    int[] later = new int[totals.length];
    for (int place = order.length - 1; place >= 0; place--) {
      if (later[group[place]] > 0) {
        later[group[place]]--;
        state[order[place]]++;
        fill(state, place + 1, later);
        return true;
      }
      later[group[place]] += state[order[place]];
    }
    return false;
  }

  /** From a place on, puts each group's people in its last compartment. */
  private void fill(int[] state, int from, int[] people) {
    for (int place = from; place < order.length; place++) {
      state[order[place]] = remaining[place][group[place]] == 1 ? people[group[place]] : 0;
    }
  }

  /** Returns the number of states before this one. */
  public long rank(int[] state) {
    int[] left = totals.clone();
    long rank = 0;
    for (int place = 0; place < order.length; place++) {
      int own = group[place];
      int[] slots = remaining[place];
      int count = state[order[place]];
      double smaller = ways(left[own], slots[own]) - ways(left[own] - count, slots[own]);
      for (int g = 0; g < left.length; g++) {
        smaller *= g == own ? 1 : ways(left[g], slots[g]);
      }
      rank += (long) smaller;
      left[own] -= count;
    }
    return rank;
  }
}
