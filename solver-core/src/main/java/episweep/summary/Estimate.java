package episweep.summary;

/**
 * What solving a scenario will take, known without solving it. Doubles, since it may be enormous.
 *
 * @param states the number of states in which the outbreak is still going on
 * @param seconds rough time on one core of a current machine
 * @param bytes peak working memory
 */
public record Estimate(double states, double seconds, double bytes) {}
