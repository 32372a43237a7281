package episweep.internal.algorithm.recurrent;

import episweep.internal.algorithm.chain.Chain;
import episweep.internal.algorithm.chain.Termination;
import episweep.internal.algorithm.recurrent.Differences.Gap;
import episweep.internal.algorithm.recurrent.elimination.Arithmetic;
import episweep.internal.model.Accrual;
import episweep.internal.model.Measure;
import episweep.internal.numeric.WideDouble;
import episweep.internal.policy.LineRuns;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Compares the options of a node by their residuals {@code g + sum of W_k (J(y_k) - J(x))}. That of
 * the policy's own option is 0. The sums are in doubles, in a unit that each node has for itself,
 * so J may be of any size.
 *
 * @param <T> the numbers of J
 */
final class Residuals<T> {
  private final Chain chain;
  private final Termination termination;
  private final Differences<T> values;
  private final Arithmetic<T> arithmetic;
  private final Accrual cost;
  private final boolean revisits;
  private final boolean lastResort;

  /**
   * By transition of the policy's own option: its weight, the change in J, and that one's error.
   */
  private final double[] weights;

  private final double[] changes;
  private final double[] errors;

  /** Weights and values are in units of 2 to these powers. */
  private int weightPower;

  private long valuePower;

  private final BitSet optimal = new BitSet();
  private int improvement;
  private double least;
  private boolean certain;

  /**
   * Prepares to examine nodes.
   *
   * @param revisits whether a state can be revisited, so that ties are local and must be certified
   * @param lastResort whether no more digits can be had
   */
  Residuals(
      Chain chain,
      Termination termination,
      Differences<T> values,
      boolean revisits,
      boolean lastResort) {
    this.chain = chain;
    this.termination = termination;
    this.values = values;
    this.revisits = revisits;
    this.lastResort = lastResort;
    arithmetic = values.arithmetic;
    cost = chain.mdp().accrual(Measure.Standard.COST);
    weights = new double[chain.degree()];
    changes = new double[chain.degree()];
    errors = new double[chain.degree()];
  }

  /** Examines a node at which a policy takes an option. */
  void examine(int node, int[] policy) {
    improvement = policy[node];
    least = 0;
    certain = true;
    optimal.clear();
    optimal.set(policy[node]);
    if (chain.isChoice(node)) {
      compareModes(node, policy);
    } else {
      compareActions(node, policy[node]);
    }
  }

  /** Takes in the transitions of a node that takes time, and chooses units for it and a price. */
  private void load(int node, int option, double price) {
    double heaviest = 0;
    for (int k = 0; k < weights.length; k++) {
      weights[k] = chain.weight(node, option, k);
      heaviest = Math.max(heaviest, weights[k]);
    }
    weightPower = Math.getExponent(heaviest);
    // Within this range, the unit 1 leaves room enough on both sides.
    valuePower = values.value(node).exponent();
    valuePower = Math.abs(valuePower) < 300 ? 0 : localPower(node, option);
    valuePower = Math.max(valuePower, WideDouble.of(price).exponent() - 300);
    for (int k = 0; k < weights.length; k++) {
      weights[k] = Math.scalb(weights[k], -weightPower);
      int target = chain.target(node, option, k);
      Gap<T> gap = values.between(node, target == Chain.NOWHERE ? node : target);
      changes[k] = change(gap);
      errors[k] = error(gap);
    }
  }

  /** Returns the power of two of the terms that make up an option's changes in J. */
  private long localPower(int node, int option) {
    WideDouble size = WideDouble.ZERO;
    for (int k = 0; k < weights.length; k++) {
      if (weights[k] > 0) {
        Gap<T> gap = values.between(node, chain.target(node, option, k));
        size = size.plus(arithmetic.widen(arithmetic.plus(gap.gain(), gap.loss())));
      }
    }
    return (size.equals(WideDouble.ZERO) ? values.value(node) : size).exponent();
  }

  private double change(Gap<T> gap) {
    return arithmetic.difference(gap.gain(), gap.loss(), valuePower);
  }

  private double error(Gap<T> gap) {
    return arithmetic.widen(gap.error()).inUnitsOf(valuePower);
  }

  /**
   * A residual is summed in two ways, and the more exact is taken: as it stands, and less that of
   * the policy's own action, so that what the two share cancels exactly.
   */
  private void compareActions(int node, int current) {
    load(node, current, 0);
    double value = values.value(node).inUnitsOf(valuePower);
    double ownCost = chain.accrual(cost, node, current);
    double perWeight = Math.scalb(1.0, -weightPower);
    long costPower = -valuePower - weightPower;
    for (int action = 0, actions = chain.options(node); action < actions; action++) {
      double accrual = chain.accrual(cost, node, action);
      if (action == current || !termination.allows(node, action)) {
        continue;
      }
      BoundedSum whole = new BoundedSum(WideDouble.scale(accrual, costPower));
      BoundedSum excess = new BoundedSum(WideDouble.scale(accrual - ownCost, costPower));
      BoundedSum falls = new BoundedSum(0);
      double rate = 0;
      for (int k = 0; k < weights.length; k++) {
        double weight = chain.weight(node, action, k) * perWeight;
        rate += weight;
        whole.add(weight, changes[k], errors[k]);
        excess.add(weight - weights[k], changes[k], errors[k]);
        falls.add(weight, Math.max(0, -changes[k]), errors[k]);
      }
      BoundedSum residual = whole.doubt() < excess.doubt() ? whole : excess;
      judge(node, action, residual, revisits ? falls : new BoundedSum(rate * value), rate);
    }
  }

  /**
   * The residual of a choice is a difference of two values in one state. Its local scale is the
   * price of an order plus the expected fall of J at the next event, shared among the reviews until
   * then, since holding on may lose a tie at each of them. Where no state is revisited the scale is
   * J, which for holding on is shared likewise.
   */
  private void compareModes(int node, int[] policy) {
    int mode = node;
    while (chain.isChoice(mode)) {
      mode = chain.target(mode, policy[mode], 0);
    }
    load(mode, 0, values.value(node).compareTo(values.value(mode)) > 0 ? cost.perOrder() : 0);
    int timer = weights.length - 1;
    double rate = Arrays.stream(weights, 0, timer).sum();
    double reviews = Math.scalb(chain.mdp().controller().reviewRate(), -weightPower);
    double share = rate == 0 ? 1 : rate / (rate + reviews);
    double ownPrice = chain.accrual(cost, node, policy[node]);
    BoundedSum scale = new BoundedSum(share * WideDouble.scale(ownPrice, -valuePower));
    for (int k = 0; k < timer && rate > 0; k++) {
      scale.add(share * weights[k] / rate, Math.max(0, -changes[k]), errors[k]);
    }
    double value = values.value(node).inUnitsOf(valuePower);
    int chosen = chain.target(node, policy[node], 0);
    for (int option = 0, options = chain.options(node); option < options; option++) {
      if (option != policy[node] && termination.allows(node, option)) {
        double price = chain.accrual(cost, node, option) - ownPrice;
        BoundedSum residual = new BoundedSum(WideDouble.scale(price, -valuePower));
        Gap<T> gap = values.between(chosen, chain.target(node, option, 0));
        residual.add(1, change(gap), error(gap));
        boolean holds = node != chain.entry(chain.stateOf(node)) && !chain.isOrder(node, option);
        judge(
            node,
            option,
            residual,
            revisits ? scale : new BoundedSum(holds ? share * value : value),
            share);
      }
    }
  }

  private void judge(int node, int option, BoundedSum residual, BoundedSum scale, double rate) {
    if (residual.value == Double.POSITIVE_INFINITY) {
      return; // It is dearer by more than the unit can express.
    }
    if (Double.isNaN(residual.value)) {
      throw new ArithmeticException("a residual overflows");
    }
    // Only a sure gain is taken, so the cost falls in every round and the rounds come to an end.
    boolean gains = residual.value + residual.doubt() < 0 || Double.isInfinite(residual.value);
    if (gains && residual.value < least) {
      least = residual.value;
      improvement = option;
    }
    double tie = LineRuns.TIE * scale.value;
    double tieError = LineRuns.TIE * scale.error;
    // Actions that differ only by rounding tie. A choice is repeated too often for that.
    boolean choice = chain.isChoice(node);
    double error = choice ? residual.doubt() : residual.error;
    double most = Math.abs(residual.value) + error;
    boolean tied = residual.value <= tie;
    // With frequent reviews, rounding can hide a gain even where no state is revisited.
    boolean needsProof = revisits || (choice && error > tie);
    if (needsProof
        && !(most <= Math.max(choice ? 0 : residual.rounding(), tie - tieError))
        && !(residual.value - error > tie + tieError)) {
      // Where J is exactly flat a residual has no scale, and no number of digits shows it to be 0.
      // It ties if losing it in every step to the end would cost less than a tie in J.
      WideDouble perStep = values.value(node).dividedBy(values.steps(node));
      tied = lastResort && most <= LineRuns.TIE * rate * perStep.inUnitsOf(valuePower);
      certain &= tied;
    }
    if (tied) {
      optimal.set(option);
    }
  }

  /** Returns the option of least residual among those surely better, or else the current one. */
  int improvement() {
    return improvement;
  }

  /**
   * Returns whether the errors leave no doubt that the current option is optimal, and which tie.
   */
  boolean isCertain() {
    return certain;
  }

  /** Returns the optimal options, in a set that the next examination changes. */
  BitSet optimal() {
    return optimal;
  }

  /** A sum of multiples of inexact numbers, with a bound on its error. */
  private static final class BoundedSum {
    double value;
    double error;
    private double size;
    private int terms;

    BoundedSum(double exact) {
      value = exact;
      size = Math.abs(exact);
    }

    void add(double factor, double number, double numberError) {
      if (factor != 0) {
        value += factor * number;
        size += Math.abs(factor * number);
        error += Math.abs(factor) * numberError;
        terms++;
      }
    }

    double rounding() {
      return (terms + 4) * 0x1p-52 * size;
    }

    double doubt() {
      return error + rounding();
    }
  }
}
