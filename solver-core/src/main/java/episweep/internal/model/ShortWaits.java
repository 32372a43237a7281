package episweep.internal.model;

import episweep.internal.numeric.Decimals;
import episweep.scenario.Parameter;
import episweep.summary.UnsolvableException;
import java.util.BitSet;

/**
 * Refuses a review interval or a delay that is too short to solve. So little is lost by the wrong
 * action during such a wait that it ties with the right one, and the policy could be either.
 */
public final class ShortWaits {
  /** The least share that a wait may be of the mean time to the next event. */
  private static final double LEAST_SHARE = 1e-7;

  private final Mdp mdp;
  private final Parameter shorterWait;

  /** The least total rate of a state that the shorter wait allows; 0 if there are no waits. */
  private final double leastRate;

  public ShortWaits(Mdp mdp) {
    this.mdp = mdp;
    Controller controller = mdp.controller();
    shorterWait =
        controller.reviewRate() >= controller.effectRate()
            ? Parameter.REVIEW_INTERVAL
            : Parameter.ACTION_DELAY;
    leastRate = LEAST_SHARE * Math.max(controller.reviewRate(), controller.effectRate());
  }

  /** Returns false if no state needs a {@link #check}. */
  public boolean arePossible() {
    return mdp.discount() < leastRate;
  }

  /**
   * Throws an {@link UnsolvableException} unless a tie of some actions in a state can be trusted.
   */
  public void check(int[] state, BitSet actions) {
    if (!arePossible() || isFastUnderAnyAction(state)) {
      return;
    }
    CheckedQuantity cost = mdp.accrual(Measure.Standard.COST).rate();
    double firstCost = cost.at(state, actions.nextSetBit(0));
    boolean slow = false;
    // Where no event can fire, actions of equal cost truly are the same.
    boolean mayDiffer = false;
    for (int action = -1; (action = actions.nextSetBit(action + 1)) >= 0; ) {
      double events = 0;
      for (int event = 0; event < mdp.events(); event++) {
        events += mdp.rate(event, state, action);
      }
      double total = events + mdp.discount();
      slow |= total > 0 && total < leastRate;
      mayDiffer |= events > 0 || cost.at(state, action) != firstCost;
    }
    if (slow && mayDiffer) {
      throw new UnsolvableException(
          "%s is %s, so much shorter than the time to the next event in the state %s that actions cannot be told apart; write 0 for no wait"
              .formatted(
                  shorterWait.key(),
                  Decimals.text(mdp.scenario().get(shorterWait)),
                  mdp.describe(state)));
    }
  }

  /** A shortcut that settles nearly every state with one rate. */
  private boolean isFastUnderAnyAction(int[] state) {
    for (int event = 0; event < mdp.events(); event++) {
      if (!mdp.move(event).controlled() && mdp.rate(event, state, 0) >= leastRate) {
        return true;
      }
    }
    return false;
  }
}
