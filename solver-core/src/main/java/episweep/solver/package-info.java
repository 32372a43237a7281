/**
 * Solves scenarios; start at {@link episweep.solver.Solver}. Public API.
 *
 * <p>It chooses among the algorithms under {@code episweep.internal}, none of which may use it.
 */
package episweep.solver;
