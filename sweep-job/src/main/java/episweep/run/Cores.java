package episweep.run;

import org.apache.spark.SparkContext;

/** How many tasks Spark can run at once. */
public final class Cores {
  private Cores() {}

  /**
   * Returns the number now, which follows the executors as they come and go, and is at least 1.
   * Spark's default parallelism is the same only until a site sets it.
   */
  public static int of(SparkContext spark) {
    return Math.max(
        1, spark.maxNumConcurrentTasks(spark.resourceProfileManager().defaultResourceProfile()));
  }

  /**
   * Returns the cores that the tasks of one JVM may divide among them, however few tasks there are.
   * On a cluster it is 1, since a core without a task of this job may have one of another.
   */
  static int toShare(SparkContext spark) {
    return spark.isLocal() ? Math.min(of(spark), Runtime.getRuntime().availableProcessors()) : 1;
  }
}
