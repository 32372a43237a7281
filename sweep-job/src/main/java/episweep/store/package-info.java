/**
 * The result folder: its columns, its Parquet files, and the ways of changing it that survive a
 * kill. Uses the solver library, the sweep package, Hadoop and Parquet; only {@link
 * episweep.store.DataFrames} uses Spark.
 */
package episweep.store;
