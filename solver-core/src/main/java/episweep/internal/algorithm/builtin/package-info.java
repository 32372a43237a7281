/**
 * The ordered method for the built-in models: value iteration in the order in which one pass is
 * enough.
 *
 * <p>Each pass has a plain twin among the tests, {@code PlainPasses}, which it must equal.
 */
package episweep.internal.algorithm.builtin;
