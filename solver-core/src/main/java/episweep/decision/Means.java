package episweep.decision;

import episweep.internal.search.LocalSearch;
import episweep.internal.search.SeenValues;
import episweep.internal.search.StateGraph;
import episweep.internal.search.Trial;
import episweep.policy.Policy;
import episweep.summary.UnsolvableException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** All that a decision asks of an ensemble, each in one pass over its members. */
final class Means {
  /** The exact mean cost of a policy, and its greatest cost / optimum. */
  record Outcome(double cost, double worstRatio) implements Serializable {
    private Outcome plus(Outcome other) {
      return new Outcome(cost + other.cost, Math.max(worstRatio, other.worstRatio));
    }
  }

  /** The values that can be seen in some scenario, and the size of all of them together. */
  record Extent(SeenValues seen, double nodes) implements Serializable {
    private Extent plus(Extent other) {
      return new Extent(seen.union(other.seen), nodes + other.nodes);
    }
  }

  /** Gives a member's term from its share of the weight. */
  private interface Weighted<T> extends Serializable {
    T of(Member member, double share);
  }

  private final Ensemble ensemble;

  /** Weights are divided by the greatest before they are added, so that no sum overflows. */
  private final double greatestWeight;

  private final double totalWeight;

  Means(Ensemble ensemble) {
    this.ensemble = ensemble;
    double greatest = ensemble.total(new Ensemble.Sum<Double>(Member::weight, Math::max));
    if (greatest == 0) {
      throw new IllegalArgumentException("the weights are all 0");
    }
    greatestWeight = greatest;
    totalWeight =
        ensemble.total(new Ensemble.Sum<Double>(member -> member.weight() / greatest, Double::sum));
  }

  private <T extends Serializable> T total(Weighted<T> term, Ensemble.Sum.Plus<T> plus) {
    double greatest = greatestWeight;
    double total = totalWeight;
    Ensemble.Sum.Addend<T> named =
        member -> {
          try {
            return term.of(member, member.weight() / greatest / total);
          } catch (UnsolvableException e) {
            throw new UnsolvableException(
                "%s, in scenario %s".formatted(e.getMessage(), member.scenario().id()));
          }
        };
    return ensemble.total(new Ensemble.Sum<>(named, plus));
  }

  private static double[] add(double[] sums, double[] terms) {
    for (int k = 0; k < sums.length; k++) {
      sums[k] += terms[k];
    }
    return sums;
  }

  /** A scenario without weight adds nothing, even where its cost is infinite. */
  private static double weigh(double cost, double share) {
    return share == 0 ? 0 : share * cost;
  }

  /** Returns the cost of holding each action, then the informed constant and informed costs. */
  double[] baselines() {
    return total(
        (member, share) -> {
          double[] costs = member.constantCosts();
          double least = Arrays.stream(costs).min().orElseThrow();
          return DoubleStream.concat(Arrays.stream(costs), DoubleStream.of(least, member.optimum()))
              .map(cost -> weigh(cost, share))
              .toArray();
        },
        Means::add);
  }

  Outcome ofConstant(int action) {
    return total(
        (member, share) -> outcome(member.constantCosts()[action], member, share), Outcome::plus);
  }

  Outcome of(Policy.Table table) {
    return total((member, share) -> outcome(member.cost(table), member, share), Outcome::plus);
  }

  private static Outcome outcome(double cost, Member member, double share) {
    return new Outcome(weigh(cost, share), cost == 0 ? 1 : cost / member.optimum());
  }

  Extent extent(List<String> sees) {
    return total(
        (member, share) -> {
          StateGraph graph = member.graph(sees);
          return new Extent(graph.seenValues(), (double) graph.nodes());
        },
        Extent::plus);
  }

  /**
   * Returns two scores of each action at each seen value, under each scenario's own optimal policy:
   * how often it is taken, negated, and what taking it would add to the cost.
   */
  double[][] underOptimalPolicies(List<String> sees, SeenValues seen) {
    return total(
        (member, share) -> {
          Trial trial = member.optimalTrial(sees);
          return new double[][] {trial.choices(seen, -share), trial.changes(seen, share)};
        },
        (sums, terms) -> new double[][] {add(sums[0], terms[0]), add(sums[1], terms[1])});
  }

  LocalSearch.Judge judge(List<String> sees, SeenValues seen) {
    return new LocalSearch.Judge() {
      @Override
      public double[] costs(List<int[]> tables) {
        return roughCosts(sees, seen, tables);
      }

      @Override
      public double[] changesAndCost(int[] table) {
        return roughChanges(sees, seen, table);
      }
    };
  }

  private double[] roughCosts(List<String> sees, SeenValues seen, List<int[]> tables) {
    return total(
        (member, share) -> {
          StateGraph graph = member.graph(sees);
          return tables.stream()
              .mapToDouble(table -> weigh(graph.follow(table, seen).cost(), share))
              .toArray();
        },
        Means::add);
  }

  private double[] roughChanges(List<String> sees, SeenValues seen, int[] table) {
    return total(
        (member, share) -> {
          Trial trial = member.graph(sees).follow(table, seen);
          double[] changes = trial.changes(seen, share);
          double[] terms = Arrays.copyOf(changes, changes.length + 1);
          terms[changes.length] = weigh(trial.cost(), share);
          return terms;
        },
        Means::add);
  }
}
