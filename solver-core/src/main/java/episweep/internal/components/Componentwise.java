package episweep.internal.components;

import episweep.internal.chain.Chain;
import episweep.internal.chain.ChainPolicy;
import episweep.internal.dynamics.Capacity;
import episweep.internal.dynamics.Diagram;
import episweep.internal.dynamics.StateSpace;
import episweep.internal.elimination.Dissection;
import episweep.internal.numeric.WideDouble;
import episweep.internal.problem.Algorithm;
import episweep.internal.problem.Problem;
import episweep.internal.problem.Solution;
import episweep.summary.Estimate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The ordered method for any model, which finds for itself which states can be revisited. */
public final class Componentwise implements Algorithm {
  @Override
  public Solution solve(Problem problem) {
    Forecast forecast = new Forecast(problem);
    Capacity.require(new StateSpace(problem.scenario()), forecast.estimate().bytes());
    Chain chain = Chain.of(problem.scenario());
    StrongComponents strong = new StrongComponents(chain);
    if (strong.areSingleStates()) {
      return new SinglePass(chain, strong.order()).solve(problem);
    }
    List<Dissection> components = dissect(chain, strong.sets());
    Precisions precisions = new Precisions(chain, components, forecast.bytesBesidesEntries());
    PolicyIteration iteration = new PolicyIteration(chain, components);
    WideDouble cost = precisions.first("the optimal policy", iteration::solve);
    ChainPolicy policy = new ChainPolicy(problem, chain, iteration);
    List<WideDouble> expectations =
        policy.expectations(
            (measure, levels) ->
                precisions.first(
                    "a baseline or threshold rule",
                    arithmetic ->
                        Optional.of(
                            new Values<>(arithmetic, chain, measure, levels).atStart(components))));
    return policy.solution(cost, expectations, iteration.rounds(), OptionalDouble.empty());
  }

  static List<Dissection> dissect(Chain chain, int[][] sets) {
    Diagram diagram = chain.space().diagram();
    int[] strides = new int[diagram.compartments().size()];
    Arrays.setAll(strides, diagram::stride);
    int[] places = new int[chain.size()];
    return Arrays.stream(sets).map(set -> new Dissection(chain, set, strides, places)).toList();
  }

  @Override
  public Estimate estimate(Problem problem) {
    return new Forecast(problem).estimate();
  }
}
