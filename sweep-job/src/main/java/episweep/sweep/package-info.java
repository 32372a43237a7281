/**
 * Reads and checks what the user wrote, and numbers its scenarios. The first stage of the job: it
 * uses the solver library and Hadoop's file systems, but not Spark.
 */
package episweep.sweep;
