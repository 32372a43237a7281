/**
 * Sets of scenarios that are numbered without being listed: ranges, grids, their unions, and
 * samples. It uses the scenario package, and reads no text.
 */
package episweep.sweep.space;
