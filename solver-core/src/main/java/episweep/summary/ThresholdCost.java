package episweep.summary;

/**
 * The cost of the paper's feedback rule: u_max while i is above floor(prevalence N), else 0.
 *
 * @param prevalence the threshold, as a share of N
 * @param cost the rule's expected total cost from the start
 * @param ratio that cost over the optimum, right even where both overflow
 */
public record ThresholdCost(double prevalence, double cost, double ratio) {}
