/**
 * What solving a scenario gives, as immutable values. Public API.
 *
 * <p>It uses only the scenario package.
 */
package episweep.summary;
