/**
 * The contract between the solver and its algorithms: what is asked, and what comes back. Uses the
 * scenario, summary, structure and numeric packages.
 */
package episweep.internal.problem;
