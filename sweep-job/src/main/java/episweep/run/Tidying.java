package episweep.run;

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
import org.apache.spark.util.SerializableConfiguration;

/** Rewrites stored files on the executors, and commits the new ones in their place. */
final class Tidying {
  private Tidying() {}

  /** Removes the failures of the scenarios that this run is about to try again. */
  static void forgetFailures(Survey survey, FolderWriter writer, SerializableConfiguration hadoop)
      throws IOException {
    Workspace workspace = writer.workspace();
    List<String[]> rewritten =
        survey
            .failuresToRetry()
            .javaRDD()
            .map(
                file ->
                    new String[] {
                      file.getString(0), write(Survey.dropping(file), workspace, hadoop)
                    })
            .collect();
    for (String[] oldAndNew : rewritten) {
      writer.commit(
          new Rewrite(Table.FAILURES, List.of(URI.create(oldAndNew[0])), Set.of()),
          URI.create(oldAndNew[1]));
    }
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
