/**
 * Any model, built in or declared, as events on vectors of counts; start at {@link
 * episweep.internal.dynamics.Dynamics}. Uses the scenario, summary, formula, problem, structure and
 * numeric packages.
 */
package episweep.internal.dynamics;
