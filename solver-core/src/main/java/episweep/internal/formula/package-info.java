/**
 * Formulas as data: text is parsed to a checked tree of arithmetic, which can reach nothing but the
 * numbers that it is given. Uses the numeric package.
 */
package episweep.internal.formula;
