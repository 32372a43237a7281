/**
 * The ordered method for declared models whose lines can be solved one after another, with formulas
 * evaluated a stretch at a time. Uses the dynamics, formula, problem and structure packages.
 */
package episweep.internal.linewise;
