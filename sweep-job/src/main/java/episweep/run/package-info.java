/**
 * Solves a sweep on Spark: finds what is missing, cuts it into tasks of even cost, and commits each
 * as it ends. Uses the solver library and the sweep and store packages.
 */
package episweep.run;
