/**
 * Arithmetic that a plain double gets wrong: typed decimals and huge magnitudes. Uses the JDK only.
 */
package episweep.internal.numeric;
