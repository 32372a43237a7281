/**
 * The report: one HTML file of bounded size, aggregated in Spark and drawn in the browser by the
 * scripts among this package's resources. May use queries and the stages before them.
 */
package episweep.report;
