package episweep.store;

import episweep.store.schema.Table;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** Opens a stored table in Spark SQL. */
public final class DataFrames {
  private DataFrames() {}

  /** Returns the rows that are committed now, with every column of this release. */
  public static Dataset<Row> read(SparkSession spark, ResultFolder folder, Table table)
      throws IOException {
    return stored(spark, folder, table).selectExpr(table.selections().toArray(String[]::new));
  }

  /** Returns them as their files hold them: a parameter that an older file lacks is null. */
  public static Dataset<Row> stored(SparkSession spark, ResultFolder folder, Table table)
      throws IOException {
    StructType schema = StructType.fromDDL(String.join(", ", table.declarations()));
    return ofFiles(spark, folder, table.key(), schema, folder.files(table));
  }

  /** Returns the rows of some files of the table with a name. */
  public static Dataset<Row> ofFiles(
      SparkSession spark,
      ResultFolder folder,
      String table,
      StructType schema,
      List<FileStatus> listed)
      throws IOException {
    List<Path> files = listed.stream().map(FileStatus::getPath).toList();
    if (files.isEmpty()) {
      return spark.createDataFrame(List.of(), schema);
    }
    // Spark lists a folder at once, but makes several requests for each file that it is given.
    if (files.stream().allMatch(file -> file.getParent().equals(folder.folder(table)))) {
      Dataset<Row> rows = open(spark, schema, List.of(folder.folder(table)));
      if (readsExactly(rows, files)) {
        return rows;
      }
    }
    Dataset<Row> rows = open(spark, schema, files);
    // Spark drops a file that is merged away while it lists, with no more than a warning.
    if (!readsExactly(rows, files)) {
      throw new IOException(
          folder + ": files were merged while they were being opened. Try again.");
    }
    return rows;
  }

  /** Returns a column of a row that is a map, where null is an empty one. */
  public static <V> Map<String, V> map(Row row, String column) {
    int index = row.fieldIndex(column);
    return row.isNullAt(index) ? Map.of() : row.getJavaMap(index);
  }

  private static Dataset<Row> open(SparkSession spark, StructType schema, List<Path> paths) {
    // Spark would take each path for a glob, and a folder may have brackets or stars in its name.
    return spark
        .read()
        .schema(schema)
        .option("__globPaths__", false)
        .parquet(paths.stream().map(Path::toString).toArray(String[]::new));
  }

  private static boolean readsExactly(Dataset<Row> rows, List<Path> files) {
    return names(Stream.of(rows.inputFiles()).map(URI::create).map(Path::new))
        .equals(names(files.stream()));
  }

  private static Set<String> names(Stream<Path> files) {
    return files.map(Path::getName).collect(Collectors.toSet());
  }
}
