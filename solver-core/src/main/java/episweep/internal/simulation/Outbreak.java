package episweep.internal.simulation;

/**
 * One simulated run.
 *
 * @param cost its total cost
 * @param duration its length in time
 * @param peak the highest prevalence, in people
 * @param finalSize the people infected at the start, and every infection after it
 * @param ended false if the horizon cut it short
 */
public record Outbreak(double cost, double duration, int peak, long finalSize, boolean ended) {}
