package episweep.internal.search;

import episweep.internal.model.Actions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Improves a table for as long as it finds a cheaper one nearby. A round tries these proposals,
 * until one of them, or its more promising part, is cheaper:
 *
 * <ol>
 *   <li>the single changes that prove to save something when each is costed alone. That is slow, so
 *       it is kept for the best table of all the starts, unless the problem is tiny;
 *   <li>at each seen value, the action that is forecast to save most;
 *   <li>the same among neighbouring actions, since a forecast overshoots where a value is seen many
 *       times in one outbreak.
 * </ol>
 */
public final class LocalSearch {
  /** A saving below this share of the cost is not worth a round. */
  private static final double NEGLIGIBLE = 1e-7;

  private static final int MOST_ROUNDS = 40;

  /** The single changes that are costed in a round: this many, or more if the problem is small. */
  private static final int LEAST_PROBES = 8;

  private static final double NODES_FOR_PROBES = 2e4;

  /** How tables fare over all the scenarios. */
  public interface Judge {
    double[] costs(List<int[]> tables);

    /** Returns the weighted sum of {@link Trial#changes}, and after it that of the costs. */
    double[] changesAndCost(int[] table);
  }

  /** A table with its cost, and the {@linkplain Trial#changes forecasts} for changing it. */
  @SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
  public record Candidate(int[] table, double cost, double[] forecasts) {}

  private record TableChange(int position, int action, double extraCost) {}

  private final Judge judge;
  private final int actions;
  private final int[] everyAction;
  private final int[][] neighbours;
  private final int probes;
  private final double bound;

  /**
   * Prepares a search.
   *
   * @param nodes the size of all the scenarios together
   * @param bound a cost that no table is below
   */
  public LocalSearch(Judge judge, Actions actions, double nodes, double bound) {
    this.judge = judge;
    this.actions = actions.count();
    this.bound = bound;
    everyAction = IntStream.range(0, actions.count()).toArray();
    neighbours = new int[actions.count()][];
    Arrays.setAll(neighbours, action -> neighboursOf(action, actions));
    probes = (int) Math.max(LEAST_PROBES, NODES_FOR_PROBES / nodes);
  }

  /** Returns the actions that move one control by one of its values. */
  private static int[] neighboursOf(int action, Actions actions) {
    IntStream.Builder found = IntStream.builder();
    for (int control = 0; control < actions.controls().size(); control++) {
      if (actions.index(control, action) > 0) {
        found.add(action - actions.with(control, 1));
      }
      if (actions.index(control, action) + 1 < actions.choices(control)) {
        found.add(action + actions.with(control, 1));
      }
    }
    return found.build().toArray();
  }

  /** Returns the table that takes, at each seen value, the first action of least score. */
  public static int[] least(double[] scores, int actions, int otherwise) {
    int[] table = new int[scores.length / actions];
    Arrays.fill(table, otherwise);
    for (int k = 0; k < scores.length; k++) {
      int position = k / actions;
      if (scores[k] < scores[position * actions + table[position]]) {
        table[position] = k % actions;
      }
    }
    return table;
  }

  public Candidate judge(int[] table) {
    double[] sums = judge.changesAndCost(table);
    return new Candidate(table, sums[sums.length - 1], sums);
  }

  /** Returns the cheapest table that it finds from some starts. */
  public Candidate from(Candidate first, List<int[]> others) {
    boolean tiny = hasRoomForAll(first);
    Candidate best = improve(first, tiny);
    for (int[] start : others) {
      if (!meetsBound(best) && !Arrays.equals(start, first.table())) {
        Candidate found = improve(judge(start), tiny);
        best = found.cost() < best.cost() ? found : best;
      }
    }
    return tiny ? best : improve(best, true);
  }

  private boolean meetsBound(Candidate candidate) {
    return candidate.cost() <= bound * (1 + NEGLIGIBLE);
  }

  private boolean hasRoomForAll(Candidate candidate) {
    return (long) candidate.table().length * (actions - 1) <= probes;
  }

  private Candidate improve(Candidate start, boolean probing) {
    Candidate best = start;
    for (int round = 0; round < MOST_ROUNDS && !meetsBound(best); round++) {
      Candidate from = best;
      Optional<Candidate> cheaper =
          (probing ? attempt(from, probe(from), Integer.MAX_VALUE) : Optional.<Candidate>empty())
              .or(() -> attempt(from, forecast(from, taken -> everyAction), 4))
              .or(() -> attempt(from, forecast(from, taken -> neighbours[taken]), 4));
      if (cheaper.isEmpty()) {
        break;
      }
      best = cheaper.get();
    }
    return best;
  }

  /** Returns the best change at each seen value, among some actions, if it is forecast to save. */
  private List<TableChange> forecast(Candidate from, IntFunction<int[]> alternatives) {
    List<TableChange> changes = new ArrayList<>();
    for (int position = 0; position < from.table().length; position++) {
      int best = from.table()[position];
      int row = position * actions;
      for (int action : alternatives.apply(best)) {
        best = from.forecasts()[row + action] < from.forecasts()[row + best] ? action : best;
      }
      if (best != from.table()[position]) {
        changes.add(new TableChange(position, best, from.forecasts()[row + best]));
      }
    }
    return changes;
  }

  /** Costs the most promising single changes, and returns the best at each value if it saves. */
  private List<TableChange> probe(Candidate from) {
    double least = NEGLIGIBLE * from.cost();
    boolean all = hasRoomForAll(from);
    int[] table = from.table();
    List<TableChange> singles = new ArrayList<>();
    for (int position = 0; position < table.length; position++) {
      int before = table[Math.max(0, position - 1)];
      int after = table[Math.min(table.length - 1, position + 1)];
      for (int action = 0; action < actions; action++) {
        double forecast = from.forecasts()[position * actions + action];
        // To take the action of the next value moves a boundary, which forecasts misjudge.
        boolean promising =
            (action == before || action == after ? Math.abs(forecast) : -forecast) > least;
        if (action != table[position] && (all || promising)) {
          singles.add(new TableChange(position, action, forecast));
        }
      }
    }
    singles.sort(Comparator.comparingDouble(TableChange::extraCost));
    List<TableChange> tried = singles.subList(0, Math.min(probes, singles.size()));
    double[] costs = costs(tried.stream().map(one -> changed(from, List.of(one))).toList());
    List<TableChange> saving = new ArrayList<>();
    for (int k = 0; k < costs.length; k++) {
      if (costs[k] < from.cost()) {
        double extra = Double.isFinite(from.cost()) ? costs[k] - from.cost() : -1 / costs[k];
        saving.add(new TableChange(tried.get(k).position(), tried.get(k).action(), extra));
      }
    }
    return saving;
  }

  /** Makes the changes, or failing that the more promising half of them, and so on. */
  private Optional<Candidate> attempt(Candidate from, List<TableChange> changes, int halvings) {
    double forecast = changes.stream().mapToDouble(TableChange::extraCost).sum();
    if (changes.isEmpty()
        || (Double.isFinite(from.cost()) && -forecast < NEGLIGIBLE * from.cost())) {
      return Optional.empty();
    }
    double enough = from.cost() * (1 - NEGLIGIBLE);
    changes.sort(Comparator.comparingDouble(TableChange::extraCost));
    Candidate whole = judge(changed(from, changes));
    if (whole.cost() < enough) {
      return Optional.of(whole);
    }
    List<int[]> parts = new ArrayList<>();
    for (int size = changes.size() / 2; size > 0 && parts.size() < halvings; size /= 2) {
      parts.add(changed(from, changes.subList(0, size)));
    }
    double[] costs = costs(parts);
    return IntStream.range(0, costs.length)
        .filter(k -> costs[k] < enough)
        .boxed()
        .min(Comparator.comparingDouble(k -> costs[k]))
        .map(k -> judge(parts.get(k)));
  }

  private double[] costs(List<int[]> tables) {
    return tables.isEmpty() ? new double[0] : judge.costs(tables);
  }

  /** Of two changes at one value, the earlier prevails. */
  private static int[] changed(Candidate from, List<TableChange> changes) {
    int[] table = from.table().clone();
    for (int k = changes.size() - 1; k >= 0; k--) {
      table[changes.get(k).position()] = changes.get(k).action();
    }
    return table;
  }
}
