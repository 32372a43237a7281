package episweep.decision;

import episweep.internal.model.Actions;
import episweep.internal.model.Controller;
import episweep.internal.model.Mdp;
import episweep.internal.model.StateSpace;
import episweep.internal.policy.LineRuns;
import episweep.internal.search.LocalSearch;
import episweep.internal.search.LocalSearch.Candidate;
import episweep.internal.search.SeenValues;
import episweep.internal.search.StateGraph;
import episweep.policy.Policy;
import episweep.scenario.Parameter;
import episweep.scenario.Scenario;
import episweep.solver.Solver;
import episweep.summary.Estimate;
import episweep.summary.UnsolvableException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds one table, from what is seen to an action, with a low mean cost over several scenarios.
 *
 * <p>The best table is hard to find, so this is a local search from a few starts. The costs that it
 * reports are the solver's, and exact. An ensemble gives the same bits however it is spread out.
 */
public final class Decider {
  private static final double TIE = 1 + LineRuns.TIE;

  /** The search's own cost of a table is trusted if it is this close to the exact one. */
  private static final double TRUSTED = 1e-6;

  /** A line of a table, in its public form and as a stored row. */
  private static final double BYTES_AN_ENTRY = 700;

  /** Arrays with a number for each seen value and action: candidates, and unfinished sums. */
  private static final int FORECASTS_KEPT = 16;

  private static final double SECONDS_A_NODE = 1e-5;

  private final Means means;
  private final Actions actions;
  private final List<String> sees;

  private Decider(Ensemble ensemble, List<String> sees) {
    this.sees = List.copyOf(sees);
    actions =
        ensemble
            .total(new Ensemble.Sum<>(member -> ActionSet.of(member.scenario()), ActionSet::same))
            .actions();
    means = new Means(ensemble);
  }

  /**
   * Decides for an ensemble.
   *
   * @param sees the formulas of the {@linkplain Policy.Table table}; with none it is one action
   * @throws IllegalArgumentException if the scenarios have different actions, their weights are all
   *     0, or a formula names what one of them lacks
   * @throws UnsolvableException if one of them has no cost that can be vouched for
   */
  public static Decision decide(Ensemble ensemble, List<String> sees) {
    return new Decider(ensemble, sees).decide();
  }

  private Decision decide() {
    double[] baselines = means.baselines();
    double informed = baselines[actions.count() + 1];
    double least = Arrays.stream(baselines, 0, actions.count()).min().orElseThrow();
    int constant = 0;
    while (baselines[constant] > least * TIE) {
      constant++;
    }
    Means.Outcome outcome = means.ofConstant(constant);
    Policy.Table table =
        new Policy.Table(
            List.of(), List.of(new Policy.Table.Entry(List.of(), actions.named(constant))));
    if (!sees.isEmpty()) {
      Means.Extent extent = means.extent(sees);
      table = tableOf(filled(extent.seen(), constant), extent.seen());
      List<Candidate> finalists =
          outcome.cost() <= informed * TIE ? List.of() : search(extent, constant, informed);
      boolean trusted = false;
      for (Candidate finalist : finalists) {
        if (!trusted || finalist.cost() < outcome.cost() * (1 + TRUSTED)) {
          Policy.Table found = tableOf(finalist.table(), extent.seen());
          Means.Outcome exact = means.of(found);
          trusted = Math.abs(finalist.cost() / exact.cost() - 1) < TRUSTED;
          if (exact.cost() * TIE < outcome.cost()) {
            table = found;
            outcome = exact;
          }
        }
      }
    }
    return new Decision(
        table,
        outcome.cost(),
        outcome.worstRatio() <= TIE ? 0 : outcome.worstRatio() - 1,
        baselines[constant],
        actions.named(constant),
        baselines[actions.count()],
        informed);
  }

  /**
   * Returns the best table found, and then the one that does what the optimal policies do most
   * often. That one is itself optimal for a lone scenario that sees all, whatever the rounding.
   */
  private List<Candidate> search(Means.Extent extent, int constant, double informed) {
    LocalSearch search =
        new LocalSearch(means.judge(sees, extent.seen()), actions, extent.nodes(), informed);
    double[][] scores = means.underOptimalPolicies(sees, extent.seen());
    Candidate usual = search.judge(LocalSearch.least(scores[0], actions.count(), constant));
    List<int[]> starts = new ArrayList<>();
    starts.add(LocalSearch.least(scores[1], actions.count(), constant));
    // Doing nothing and doing all there is are often far apart, with no gentle way between them.
    IntStream.of(constant, actions.count() - 1, 0)
        .distinct()
        .forEach(action -> starts.add(filled(extent.seen(), action)));
    Candidate best = search.from(usual, starts);
    return Arrays.equals(best.table(), usual.table()) ? List.of(best) : List.of(best, usual);
  }

  private static int[] filled(SeenValues seen, int action) {
    int[] table = new int[seen.size()];
    Arrays.fill(table, action);
    return table;
  }

  private Policy.Table tableOf(int[] table, SeenValues seen) {
    List<Map<String, Double>> named =
        IntStream.range(0, actions.count()).mapToObj(a -> Map.copyOf(actions.named(a))).toList();
    List<Policy.Table.Entry> entries = new ArrayList<>();
    for (int k = 0; k < table.length; k++) {
      entries.add(new Policy.Table.Entry(seen.get(k).toList(), named.get(table[k])));
    }
    return new Policy.Table(sees, entries);
  }

  /**
   * Returns what a scenario adds to a decision: rough time, and the peak memory while it is worked
   * on, with a table of all that it may show.
   */
  public static Estimate estimate(Scenario scenario, List<String> sees) {
    Estimate solving = Solver.standard().estimate(scenario);
    if (sees.isEmpty()) {
      return solving;
    }
    Set<String> names = new HashSet<>();
    sees.forEach(text -> names.addAll(Mdp.checkFormula(text, scenario).names()));
    // Any other name is that of a control.
    boolean remembers = !scenario.formulaNames().containsAll(names);
    long counts = scenario.model().compartments().stream().filter(names::contains).count();
    StateSpace space = new StateSpace(scenario);
    Controller controller = Mdp.controllerOf(scenario);
    boolean hasModes = remembers || !controller.isFree();
    double entries =
        Math.min(space.ongoing(), Math.pow(scenario.get(Parameter.POPULATION) + 1, (double) counts))
            * (remembers ? controller.actions() : 1);
    double table = entries * (BYTES_AN_ENTRY + FORECASTS_KEPT * 8.0 * controller.actions());
    return new Estimate(
        solving.states(),
        3 * solving.seconds()
            + SECONDS_A_NODE * space.ongoing() * (hasModes ? controller.modes() : 1),
        solving.bytes() + StateGraph.bytes(space, controller, hasModes) + table,
        true);
  }
}
