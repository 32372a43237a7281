package episweep.internal.simulation;

import episweep.internal.dynamics.Dynamics;
import episweep.summary.PolicyRun;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToIntFunction;

/** Looks up a state's optimal level in the runs that the solver kept. */
final class StoredPolicy implements ToIntFunction<int[]> {
  private final Dynamics dynamics;
  private final int[] fixed;

  /** By a line's fixed counts, then by the first prevalence of each run. */
  private final Map<List<Integer>, NavigableMap<Integer, PolicyRun>> lines = new HashMap<>();

  StoredPolicy(Dynamics dynamics, List<PolicyRun> runs) {
    this.dynamics = dynamics;
    this.fixed = dynamics.diagram().fixed();
    List<String> names = dynamics.diagram().compartments();
    for (PolicyRun run : runs) {
      List<Integer> line =
          Arrays.stream(fixed)
              .mapToObj(c -> Objects.requireNonNull(run.compartments().get(names.get(c))))
              .toList();
      lines.computeIfAbsent(line, unseen -> new TreeMap<>()).put(run.iFrom(), run);
    }
  }

  @Override
  public int applyAsInt(int[] state) {
    Integer[] counts = new Integer[fixed.length];
    Arrays.setAll(counts, position -> state[fixed[position]]);
    NavigableMap<Integer, PolicyRun> line = lines.get(Arrays.asList(counts));
    int i = dynamics.prevalence(state);
    Map.Entry<Integer, PolicyRun> run = line == null ? null : line.floorEntry(i);
    if (run == null || run.getValue().iTo() < i) {
      return dynamics.cheapestLevel(state);
    }
    int top = dynamics.controls().count() - 1;
    return (int) Math.round(run.getValue().u() / dynamics.controls().u(top) * top);
  }
}
