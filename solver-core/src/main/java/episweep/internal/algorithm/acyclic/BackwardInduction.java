package episweep.internal.algorithm.acyclic;

import episweep.internal.algorithm.Algorithm;
import episweep.internal.algorithm.Evaluation;
import episweep.internal.algorithm.Execution;
import episweep.internal.algorithm.Problem;
import episweep.internal.algorithm.Solution;
import episweep.internal.algorithm.Total;
import episweep.internal.model.Capacity;
import episweep.internal.model.Controller;
import episweep.internal.model.Diagram;
import episweep.internal.model.Mdp;
import episweep.internal.model.Move;
import episweep.internal.model.StateSpace;
import episweep.internal.numeric.WideDouble;
import episweep.internal.policy.DecisionRule;
import episweep.internal.policy.OptimalPolicy;
import episweep.policy.Policy;
import episweep.scenario.InvalidScenarioException;
import episweep.summary.Estimate;
import episweep.summary.UnsolvableException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * Backward induction: where no state is revisited, the Bellman equation of a state can be solved as
 * soon as those after it have been. One pass over the states finds the optimal policy, and further
 * passes add up totals under it and under other policies, several at a time.
 *
 * <p>With m compartments in a group of N, time is O(N^(m-1)) and memory O(N^(m-2)).
 */
public final class BackwardInduction implements Algorithm {
  /** The most totals in one pass. More would save little time, and each takes memory. */
  private static final int TOTALS_A_PASS = 16;

  /** For showing progress: the optimum takes about as long as so many totals. */
  private static final int TOTALS_LIKE_THE_OPTIMUM = 5;

  private final Algorithm fallback;
  private final DoubleConsumer progress;
  private final LaneSums kernel;

  /** Takes the algorithm for problems whose numbers leave the {@link SafeRange}. */
  public BackwardInduction(Algorithm fallback, Execution execution) {
    this(fallback, execution, LaneSums.FASTEST);
  }

  BackwardInduction(Algorithm fallback, Execution execution, LaneSums kernel) {
    this.progress = execution.progress();
    this.fallback = fallback;
    this.kernel = kernel;
  }

  /** An arrow that the parameters close, such as waning at the rate 0, makes no cycle. */
  @Override
  public boolean supports(Problem problem) {
    try {
      return Diagram.of(problem.scenario().model()).isAcyclic()
          || traversal(new Mdp(problem.scenario())).isPresent();
    } catch (InvalidScenarioException | UnsolvableException e) {
      return false; // It still has an estimate, and solving it will give this failure.
    }
  }

  private static Optional<Traversal> traversal(Mdp mdp) {
    return Traversal.of(
        mdp.space(),
        IntStream.range(0, mdp.events()).filter(mdp::isOpen).mapToObj(mdp::move).toList());
  }

  @Override
  public Solution solve(Problem problem) {
    Mdp mdp = new Mdp(problem.scenario());
    Traversal traversal = traversal(mdp).orElseThrow();
    Capacity.require(mdp.space(), estimate(problem, mdp.space(), traversal).bytes());
    try {
      try {
        return solve(problem, new Setup(mdp, traversal, kernel, true, progress));
      } catch (Summand.NegativePart e) {
        return solve(problem, new Setup(mdp, traversal, kernel, false, progress));
      }
    } catch (SafeRange.Exceeded e) {
      progress.accept(0);
      return fallback.solve(problem);
    }
  }

  private static Solution solve(Problem problem, Setup setup) {
    Optional<Solution.Optimum> optimum = Optional.empty();
    OptimalPolicy policy = null;
    int done = problem.optimise() ? TOTALS_LIKE_THE_OPTIMUM : 0;
    double all = done + problem.totals().size();
    if (problem.optimise()) {
      Setup first = setup.during(0, done / all);
      OptimisingPass.Result found =
          (setup.mdp().controller().isFree() ? new FreeOptimum(first) : new ModeOptimum(first))
              .optimise();
      policy = new OptimalPolicy(found.verdicts(), problem.keepPolicy());
      optimum = Optional.of(new Solution.Optimum(WideDouble.of(found.cost()), policy.report()));
    }
    List<Evaluation> evaluations = problem.evaluations(setup.mdp(), policy);
    WideDouble[] totals = new WideDouble[evaluations.size()];
    for (List<Integer> batch : batches(evaluations, setup.mdp().controller())) {
      Setup next = setup.during(done / all, (done + batch.size()) / all);
      done += batch.size();
      List<WideDouble> values =
          new EvaluatingPass(next, batch.stream().map(evaluations::get).toList()).evaluate();
      for (int k = 0; k < batch.size(); k++) {
        totals[batch.get(k)] = values.get(k);
      }
    }
    return new Solution(optimum, List.of(totals), 1, OptionalDouble.empty());
  }

  /** Totals can share a pass if none of them needs modes, or if they are of one rule. */
  private static List<List<Integer>> batches(List<Evaluation> evaluations, Controller controller) {
    List<List<Integer>> batches = new ArrayList<>();
    IdentityHashMap<DecisionRule, List<Integer>> open = new IdentityHashMap<>();
    for (int k = 0; k < evaluations.size(); k++) {
      DecisionRule rule = evaluations.get(k).rule();
      DecisionRule key = rule.needsModes(controller) ? rule : null;
      List<Integer> batch = open.get(key);
      if (batch == null || batch.size() == TOTALS_A_PASS) {
        batch = new ArrayList<>();
        batches.add(batch);
        open.put(key, batch);
      }
      batch.add(k);
    }
    return batches;
  }

  /** A cyclic diagram gets the estimate of its worst case, since one stands for many scenarios. */
  @Override
  public Estimate estimate(Problem problem) {
    StateSpace space = new StateSpace(problem.scenario());
    return Traversal.of(space, space.diagram().moves())
        .map(traversal -> estimate(problem, space, traversal))
        .orElseGet(() -> fallback.estimate(problem));
  }

  /** The times are in nanoseconds, fitted to the benchmark. */
  private static Estimate estimate(Problem problem, StateSpace space, Traversal traversal) {
    Controller controller = Mdp.controllerOf(problem.scenario());
    int plain = 0;
    int withModes = 0;
    for (Total total : problem.totals()) {
      boolean mayRemember =
          total.policy() instanceof Policy.Rule || total.policy() instanceof Policy.Table;
      if (total.policy() instanceof Policy.Constant || (controller.isFree() && !mayRemember)) {
        plain++;
      } else {
        withModes++;
      }
    }
    List<Move> moves = space.diagram().moves();
    double modeLanes = controller.modes() * (withModes + (controller.isFree() ? 0 : 2.0));
    double passes = 1 + Math.ceil((double) plain / TOTALS_A_PASS) + withModes / 3.0;
    double perState = 12 * passes + (0.2 * plain + 0.8 * modeLanes) * (moves.size() + 4);
    double perColumn = 100 * passes * (moves.size() + 2) + 10.0 * controller.actions();
    double nanos = 2e5 + perState * space.states().size() + perColumn * traversal.columns().size();
    int modes = controller.isFree() && withModes == 0 ? 0 : controller.modes();
    int lanes =
        Math.max(
            plain == 0 ? 1 : TOTALS_A_PASS,
            modes * Math.max(1, Math.min(withModes, TOTALS_A_PASS)));
    double bytes = Double.BYTES * traversal.slots() * lanes + problem.policyBytes(space);
    return new Estimate(space.ongoing(), nanos / 1e9, bytes + 1e6);
  }
}
