/**
 * Spark SQL over a result folder: its views, the saved queries, and answers as a table, CSV or
 * JSON. May use the store and the stages before it.
 */
package episweep.query;
