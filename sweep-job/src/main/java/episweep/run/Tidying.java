package episweep.run;

import episweep.store.DataFrames;
import episweep.store.FolderWriter;
import episweep.store.Rewrite;
import episweep.store.Table;
import episweep.store.Workspace;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.util.SerializableConfiguration;

/** Rewrites stored files on the executors, and commits the new ones in their place. */
final class Tidying {
  private Tidying() {}

  /** Removes each failure whose scenario has since been solved, or has failed again. */
  static void dropOutdatedFailures(FolderWriter writer, SerializableConfiguration hadoop)
      throws IOException {
    SparkSession spark = SparkSession.builder().getOrCreate();
    Workspace workspace = writer.workspace();
    Dataset<Row> solved =
        DataFrames.read(spark, writer.folder(), Table.SUMMARIES)
            .selectExpr("scenario_id", "true AS solved");
    List<String[]> rewritten =
        DataFrames.read(spark, writer.folder(), Table.FAILURES)
            .selectExpr(
                "scenario_id",
                "input_file_name() AS file",
                "_metadata.file_modification_time AS written")
            .selectExpr(
                "*",
                "row_number() OVER (PARTITION BY scenario_id ORDER BY written DESC, file) AS age")
            .join(solved.hint("merge"), "scenario_id", "left")
            .where("solved OR age > 1")
            .groupBy("file")
            .agg(functions.collect_list("scenario_id"))
            .javaRDD()
            .map(
                file ->
                    new String[] {
                      file.getString(0),
                      write(dropping(file.getString(0), file.getList(1)), workspace, hadoop)
                    })
            .collect();
    for (String[] oldAndNew : rewritten) {
      writer.commit(dropping(oldAndNew[0], List.of()), URI.create(oldAndNew[1]));
    }
  }

  private static Rewrite dropping(String file, List<String> ids) {
    return new Rewrite(Table.FAILURES, List.of(URI.create(file)), Set.copyOf(ids));
  }

  /** Merges small files, where a table has many. */
  static void merge(JavaSparkContext spark, FolderWriter writer, SerializableConfiguration hadoop)
      throws IOException {
    List<Rewrite> merges = new ArrayList<>();
    for (Table table : Table.values()) {
      merges.addAll(Rewrite.merges(writer.folder(), table));
    }
    Workspace workspace = writer.workspace();
    int cores = spark.defaultParallelism();
    for (int first = 0; first < merges.size(); first += cores) {
      List<Rewrite> round =
          List.copyOf(merges.subList(first, Math.min(merges.size(), first + cores)));
      List<String> written =
          spark
              .parallelize(IntStream.range(0, round.size()).boxed().toList(), round.size())
              .map(number -> write(round.get(number), workspace, hadoop))
              .collect();
      for (int number = 0; number < round.size(); number++) {
        writer.commit(round.get(number), URI.create(written.get(number)));
      }
    }
  }

  private static String write(
      Rewrite rewrite, Workspace workspace, SerializableConfiguration hadoop) throws IOException {
    return rewrite.write(workspace, TaskContext.get().taskAttemptId(), hadoop.value()).toString();
  }
}
