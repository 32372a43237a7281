package episweep.internal.algorithm.textbook;

import episweep.internal.algorithm.chain.Chain;
import episweep.internal.algorithm.chain.Termination;
import episweep.internal.model.Accrual;
import episweep.internal.model.Actions;
import episweep.internal.model.Mdp;
import episweep.internal.model.Measure;
import episweep.internal.policy.LineRuns;
import episweep.summary.UnsolvableException;
import java.util.BitSet;

/**
 * Treats as optimal every option that the bounds on J cannot rule out. That may hide a change in
 * the policy, but never invents one.
 *
 * <p>The plausible levels of a state include the truly optimal ones. If they form an interval in
 * every state, then a run ends only where the next state's interval lies wholly above, or below,
 * that of some state in the run, so the true policy rises, or falls, in between. With gaps that
 * fails: {2, 5} and then {3} reads as a rise where the truth may be a fall. So each line is also
 * run with the gaps filled, which proves a least number of rises and falls, and a policy that
 * claims more is refused.
 */
final class PlausibleOptions {
  private final Chain chain;
  private final Termination termination;
  private final Accrual cost;
  private final Bracket bounds;

  PlausibleOptions(Chain chain, Termination termination, Bracket bounds) {
    this.chain = chain;
    this.termination = termination;
    this.bounds = bounds;
    cost = chain.mdp().accrual(Measure.Standard.COST);
  }

  /** Returns the plausible options of a node; none if it has ended or is left out. */
  BitSet at(int node) {
    BitSet plausible = new BitSet();
    int best = termination.isSolvable(node) ? best(node) : -1;
    for (int option = 0; best >= 0 && option < chain.options(node); option++) {
      // The wider of the two definitions of a tie, as a residual.
      double tie = LineRuns.TIE * totalWeight(node, option) * bounds.high()[node];
      if (termination.allows(node, option) && leastExcess(node, option, best) <= tie) {
        plausible.set(option);
      }
    }
    return plausible;
  }

  /** Returns whether, at every node, the plausible options are sure to tie. */
  boolean areSettled() {
    for (int node = 0; node < chain.size(); node++) {
      BitSet plausible = chain.options(node) > 1 ? at(node) : new BitSet();
      int first = plausible.nextSetBit(0);
      for (int other = first; (other = plausible.nextSetBit(other + 1)) >= 0; ) {
        // Both definitions of a tie allow this much, since the cost is among a residual's terms.
        double tie = LineRuns.TIE / 2 * chain.accrual(cost, node, first);
        if (Math.min(leastExcess(node, first, other), leastExcess(node, other, first)) < -tie) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the option whose score is least at the middle of the bounds. */
  private int best(int node) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int option = 0; option < chain.options(node); option++) {
      double sum = chain.accrual(cost, node, option);
      for (int k = 0; k < chain.degree(); k++) {
        double weight = chain.weight(node, option, k);
        sum += weight == 0 ? 0 : weight * bounds.middle(chain.target(node, option, k));
      }
      if (termination.allows(node, option) && sum / totalWeight(node, option) < least) {
        least = sum / totalWeight(node, option);
        best = option;
      }
    }
    if (best < 0) {
      throw new ArithmeticException("a score overflows");
    }
    return best;
  }

  private double totalWeight(int node, int option) {
    double total = 0;
    for (int k = 0; k < chain.degree(); k++) {
      total += chain.weight(node, option, k);
    }
    return total;
  }

  /**
   * Returns a lower bound on an option's residual less another's, and so on the residual itself.
   * What the two share cancels exactly, however little is known of it.
   */
  private double leastExcess(int node, int option, int other) {
    double excess = chain.accrual(cost, node, option) - chain.accrual(cost, node, other);
    double size = Math.abs(excess);
    for (int k = 0; k < chain.degree(); k++) {
      int target = chain.target(node, option, k);
      int otherTarget = chain.target(node, other, k);
      double extra = chain.weight(node, option, k) - chain.weight(node, other, k);
      double term = 0;
      if (target != otherTarget) {
        term = leastChange(otherTarget, target);
      } else if (extra != 0) {
        term =
            Math.abs(extra) * (extra > 0 ? leastChange(node, target) : leastChange(target, node));
      }
      excess += term;
      size += Math.abs(term);
    }
    return excess - (chain.degree() + 4) * 0x1p-53 * size;
  }

  private double leastChange(int from, int to) {
    return bounds.low()[to] - bounds.high()[from];
  }

  /**
   * Throws an {@link UnsolvableException} unless the rises and falls of each control are proven.
   */
  void requireProvenChanges() {
    Mdp mdp = chain.mdp();
    Actions actions = mdp.actions();
    for (int control = 0; control < actions.controls().size(); control++) {

      LineRuns runs = new LineRuns(actions.choices(control));
      LineRuns gapless = new LineRuns(actions.choices(control));
      for (int state = 0; state < chain.states(); state++) {
        int[] counts = chain.counts(state);
        BitSet plausible = at(chain.entry(state));
        if (!plausible.isEmpty() && (mdp.decisions(counts) >> control & 1) != 0) {
          BitSet values = actions.valuesOf(control, plausible);
          int i = mdp.prevalence(counts);
          runs.add(i, i, values);
          values.set(values.nextSetBit(0), values.length());
          gapless.add(i, i, values);
        }
        if (counts[mdp.diagram().remainder()] == 0) { // The last state of its line.
          if (changes(runs, 1) > changes(gapless, 1) || changes(runs, -1) > changes(gapless, -1)) {
            throw new UnsolvableException(
                "on the line through "
                    + mdp.describe(counts)
                    + ", levels that are far apart cost so nearly the same that textbook cannot"
                    + " tell a rise from a fall; lower the tolerance, or use method ordered");
          }
          runs.clear();
          gapless.clear();
        }
      }
    }
  }

  private static int changes(LineRuns runs, int direction) {
    int changes = 0;
    for (int run = 1; run < runs.count(); run++) {
      if (runs.to(run - 1) + 1 == runs.from(run)
          && Integer.signum(runs.level(run) - runs.level(run - 1)) == direction) {
        changes++;
      }
    }
    return changes;
  }
}
