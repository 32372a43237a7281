package episweep.store;

import java.io.IOException;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;

/** Opens a stored table in Spark SQL. */
public final class DataFrames {
  private DataFrames() {}

  /** Returns the rows that are committed now. A column that an older file lacks reads as null. */
  public static Dataset<Row> read(SparkSession spark, ResultFolder folder, Table table)
      throws IOException {
    StructType schema = (StructType) DataType.fromDDL(table.columns().sql());
    // Spark takes a path for a glob, and a folder may have brackets or stars in its name.
    String[] files =
        folder.files(table).stream()
            .map(file -> file.getPath().toString().replaceAll("[\\\\{}\\[\\]*?]", "\\\\$0"))
            .toArray(String[]::new);
    return files.length == 0
        ? spark.createDataFrame(List.of(), schema)
        : spark.read().schema(schema).parquet(files);
  }
}
