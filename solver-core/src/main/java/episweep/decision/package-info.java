/**
 * One policy for several scenarios that cannot be told apart: {@link episweep.decision.Decider}
 * finds a table from what is seen to an action, and the solver costs it. Public API.
 *
 * <p>It uses the solver and the search package.
 */
package episweep.decision;
