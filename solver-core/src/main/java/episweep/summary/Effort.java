package episweep.summary;

import java.util.OptionalDouble;

/**
 * How a scenario was solved.
 *
 * @param method the method
 * @param states the number of states in which the outbreak is still going on
 * @param iterations sweeps over the states, or the most rounds of policy iteration in a component
 * @param errorBound a proven bound on the cost's relative error; empty for a direct method
 * @param millis elapsed time, the only part of a summary that differs between runs
 */
public record Effort(
    Method method, long states, long iterations, OptionalDouble errorBound, double millis) {}
