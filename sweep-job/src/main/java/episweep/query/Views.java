package episweep.query;

import episweep.store.DataFrames;
import episweep.store.ResultFolder;
import episweep.store.decisions.DecisionTable;
import episweep.store.schema.Table;
import java.io.File;
import java.io.IOException;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.SparkSession;

/** The views of a result folder: its tables, and one for each array in them. */
public final class Views {
  /** The setting for a reader that holds 4,096 rows at once, each perhaps with a whole policy. */
  public static final String NESTED_READER = "spark.sql.parquet.enableNestedColumnVectorizedReader";

  private Views() {}

  /**
   * Checks a folder without starting Spark, and adds the settings that queries of it rely on,
   * unless the user has given them.
   *
   * @throws episweep.sweep.BadInputException if it is foreign, damaged or of a newer format
   */
  public static void configure(SparkConf conf, ResultFolder folder) throws IOException {
    boolean hasPolicies = folder.manifest().setting("policies").getAsBoolean();
    for (Table table : Table.values()) {
      folder.findings(table);
    }
    // Spark creates its warehouse at the first look at the catalogue, unless the folder exists.
    String existing = new File(System.getProperty("java.io.tmpdir")).toURI().toString();
    conf.setIfMissing("spark.sql.warehouse.dir", existing)
        // The default from Spark 4 on: 1/0 is an error, rather than a null that avg would skip.
        .setIfMissing("spark.sql.ansi.enabled", "true")
        // An answer reaches the driver a partition at a time.
        .setIfMissing("spark.sql.files.maxPartitionBytes", "16m");
    if (hasPolicies || !folder.decisionFiles().isEmpty()) {
      conf.setIfMissing(NESTED_READER, "false");
    }
  }

  /** Defines the views in a session. */
  public static void define(SparkSession spark, ResultFolder folder) throws IOException {
    for (Table table : Table.values()) {
      DataFrames.read(spark, folder, table).createOrReplaceTempView(table.key());
    }
    DecisionTable.read(spark, folder).createOrReplaceTempView(ViewDefinitions.STORED_DECISIONS);
    ViewDefinitions.derived().forEach(spark::sql);
  }
}
