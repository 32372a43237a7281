package episweep.summary;

import episweep.scenario.Scenario;
import java.util.List;
import java.util.Optional;

/**
 * The solution of one scenario. A cost past the range of a double is +Infinity; nothing is NaN.
 *
 * @param scenario what was solved
 * @param effort how it was solved
 * @param optimalCost the least expected total cost from the start, J
 * @param log10OptimalCost its logarithm, which is finite even where J overflows
 * @param uInitial the optimal control at the start
 * @param rInitial r0 h(u) under that control
 * @param structure how the optimal policy responds to prevalence
 * @param baselines what constant levels cost, if asked for
 * @param thresholds what each threshold rule that was asked for costs
 * @param policy the policy in every decision state, line by line, if asked for
 */
public record Summary(
    Scenario scenario,
    Effort effort,
    double optimalCost,
    double log10OptimalCost,
    double uInitial,
    double rInitial,
    PolicyStructure structure,
    Optional<Baselines> baselines,
    List<ThresholdCost> thresholds,
    Optional<List<PolicyRun>> policy) {}
