package episweep.summary;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * How the optimal control u* responds to prevalence i.
 *
 * <p>A decision state is one where a controlled event can fire. A line is the decision states that
 * differ only in i, and a step is two neighbours on a line.
 *
 * @param decisionStates the number of decision states
 * @param violations steps on which u* rises with i
 * @param relaxations steps on which u* falls with i
 * @param maxViolation the largest rise in u, or 0
 * @param firstViolation the lower state of the first rise, as counts by compartment
 * @param constancy the share of decision states at the level of their line's first state
 * @param interventionShare the share of decision states in which u* is above 0
 * @param maxInterventionPrevalence the largest i/N among those, or 0
 * @param herdImmunityThreshold max(0, 1 - 1/r0), in a model where that has a meaning
 * @param interventionsPastHerdImmunity decision states with u* above 0 in which (N - recovered) r0
 *     is below N, in a model with lasting immunity
 */
public record PolicyStructure(
    long decisionStates,
    long violations,
    long relaxations,
    double maxViolation,
    Optional<Map<String, Integer>> firstViolation,
    double constancy,
    double interventionShare,
    double maxInterventionPrevalence,
    OptionalDouble herdImmunityThreshold,
    OptionalLong interventionsPastHerdImmunity) {

  /** Returns whether u* never rises with prevalence, which is the paper's claim. */
  public boolean isMonotone() {
    return violations == 0;
  }

  /** Returns whether u* never changes with prevalence. */
  public boolean isConstant() {
    return violations == 0 && relaxations == 0;
  }
}
