package episweep.sweep;

/**
 * A range of indices whose scenarios take about equally long to solve.
 *
 * @param from the first index
 * @param count the number of indices
 * @param secondsEach the solver's estimate for one of them
 */
public record Stratum(long from, long count, double secondsEach) {}
