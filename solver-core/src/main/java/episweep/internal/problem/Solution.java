package episweep.internal.problem;

import episweep.internal.numeric.WideDouble;
import episweep.internal.structure.PolicyTally;
import episweep.scenario.Controls;
import java.util.List;
import java.util.OptionalDouble;

/**
 * What an algorithm found.
 *
 * @param controls the levels that it chose from
 * @param states the number of states in which the outbreak is still going on
 * @param iterations sweeps or rounds made
 * @param errorBound the proven relative error, unless the method is direct
 * @param cost J at the start
 * @param startLevel the optimal level at the start
 * @param tally the policy
 * @param expectations the value at the start of each {@link Yardsticks yardstick}, in order
 */
public record Solution(
    Controls controls,
    long states,
    long iterations,
    OptionalDouble errorBound,
    WideDouble cost,
    int startLevel,
    PolicyTally tally,
    List<WideDouble> expectations) {}
