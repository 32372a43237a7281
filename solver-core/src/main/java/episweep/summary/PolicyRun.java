package episweep.summary;

import java.util.Map;

/**
 * A stretch of one line on which the optimal policy holds one level.
 *
 * @param compartments the counts that are fixed along the line: s for SIR, s and e for SEIR
 * @param iFrom the lowest prevalence of the stretch
 * @param iTo the highest
 * @param u the control
 * @param rControlled r0 h(u)
 */
public record PolicyRun(
    Map<String, Integer> compartments, int iFrom, int iTo, double u, double rControlled) {}
