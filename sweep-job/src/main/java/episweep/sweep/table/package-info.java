/**
 * Streams the rows of CSV and Parquet files. It uses univocity, parquet-hadoop and the text
 * package, and knows nothing of what the columns mean.
 */
package episweep.sweep.table;
