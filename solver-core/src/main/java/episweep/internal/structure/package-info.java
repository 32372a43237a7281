/**
 * Turns the optimal levels of each state into a policy, and counts its structure. Every algorithm
 * reports through it. Uses the scenario and summary packages.
 */
package episweep.internal.structure;
