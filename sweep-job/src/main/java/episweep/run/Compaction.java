package episweep.run;

import episweep.store.DataFrames;
import episweep.store.commit.FolderWriter;
import episweep.store.commit.Rewrite;
import episweep.store.commit.Rewritten;
import episweep.store.commit.Workspace;
import episweep.store.files.Parallel;
import episweep.store.schema.Table;
import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.FileStatus;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.util.CollectionAccumulator;
import org.apache.spark.util.SerializableConfiguration;

/** Rewrites stored files on the executors, and commits the new ones in their place. */
final class Compaction implements Closeable {
  /** A merge can fail a query that is running, so during a run merges come seldom, in bursts. */
  static final int TOLERATED_DURING_A_RUN = 1000;

  private static final int TOLERATED_AT_THE_END = 8;

  private final JavaSparkContext spark;
  private final FolderWriter writer;
  private final SparkTasks.Task<Rewrite, Rewritten> rewriter;
  private final int tolerated;
  private final SparkTasks<Rewrite, Rewritten> tasks;
  private final Committer committer = new Committer();
  private final Queue<Rewrite> waiting = new ArrayDeque<>();

  /**
   * The failures of earlier runs. Only the ages of their files tell them from new failures of the
   * same scenarios, so they are not merged before {@link #dropOutdatedFailures}.
   */
  private Set<FileStatus> earlierFailures;

  private int commitsUntilALook;

  /** Prepares to keep a table's small files to about so many while a run adds to them. */
  Compaction(JavaSparkContext spark, FolderWriter writer, int tolerated) throws IOException {
    this(
        spark,
        writer,
        tolerated,
        rewriter(writer.workspace(), new SerializableConfiguration(spark.hadoopConfiguration())));
  }

  Compaction(
      JavaSparkContext spark,
      FolderWriter writer,
      int tolerated,
      SparkTasks.Task<Rewrite, Rewritten> rewriter)
      throws IOException {
    this.spark = spark;
    this.writer = writer;
    this.tolerated = tolerated;
    this.rewriter = rewriter;
    this.tasks = new SparkTasks<>(spark, rewriter);
    this.earlierFailures = filesWithFailures();
  }

  private static SparkTasks.Task<Rewrite, Rewritten> rewriter(
      Workspace workspace, SerializableConfiguration hadoop) {
    return (rewrite, again) -> rewrite.write(workspace, hadoop.value());
  }

  private Set<FileStatus> filesWithFailures() throws IOException {
    return writer.folder().footers(Table.FAILURES).entrySet().stream()
        .filter(file -> file.getValue().findings().scenarios() > 0)
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  /** Returns whether a run that adds no row might still have to rewrite a file. */
  static boolean isDue(FolderWriter writer) throws IOException {
    boolean due =
        writer.hadOutdatedFiles() || writer.folder().findings(Table.FAILURES).scenarios() > 0;
    for (Table table : Table.values()) {
      due |= !Rewrite.merges(table, writer.folder().files(table), TOLERATED_AT_THE_END).isEmpty();
    }
    return due;
  }

  /** Counts a commit of the run. */
  void committed() {
    commitsUntilALook--;
  }

  /** Moves the merges of a run along, and starts more if they are due. It waits for none. */
  void keepUp() throws IOException, InterruptedException {
    if (commitsUntilALook <= 0 && isIdle()) {
      commitsUntilALook = Math.max(1, tolerated / 4);
      planMerges(tolerated);
    }
    advance();
  }

  /** Waits for the rewrites that are planned. */
  void finish() throws IOException, InterruptedException {
    for (advance(); !isIdle(); advance()) {
      Thread.sleep(Dispatcher.POLL_MILLIS);
    }
  }

  /** Merges small files until no table has many. */
  void merge() throws IOException, InterruptedException {
    for (planMerges(TOLERATED_AT_THE_END); !isIdle(); planMerges(TOLERATED_AT_THE_END)) {
      finish();
    }
  }

  /** Gives every file the columns of this release, since other readers need them all alike. */
  void upgrade() throws IOException, InterruptedException {
    // A killed run may have left two failures of a scenario, and only their files' ages order them.
    dropOutdatedFailures();
    for (Table table : Table.values()) {
      waiting.addAll(Rewrite.upgrades(writer.folder(), table));
    }
    finish();
    earlierFailures = filesWithFailures();
  }

  private void planMerges(int toleratedNow) throws IOException {
    for (Table table : Table.values()) {
      List<FileStatus> files = new ArrayList<>(writer.folder().files(table));
      files.removeAll(earlierFailures);
      waiting.addAll(Rewrite.merges(table, files, toleratedNow));
    }
  }

  private boolean isIdle() {
    return waiting.isEmpty() && tasks.outstanding() + committer.pending() == 0;
  }

  /** Has one rewrite for each core under way, so that a kill costs little and the disk holds it. */
  private void advance() throws IOException, InterruptedException {
    tasks.collect((rewrite, file) -> committer.submit(() -> writer.commit(file), () -> {}));
    committer.collect();
    if (!waiting.isEmpty()) {
      int room = Cores.of(spark.sc()) - tasks.outstanding() - committer.pending();
      List<Rewrite> next = new ArrayList<>();
      while (!waiting.isEmpty() && next.size() < Math.min(room, SparkTasks.MOST_IN_A_JOB)) {
        next.add(waiting.remove());
      }
      if (!next.isEmpty()) {
        tasks.submit(next);
      }
    }
  }

  /** Removes each failure whose scenario has since been solved, or has failed again. */
  void dropOutdatedFailures() throws IOException {
    if (earlierFailures.isEmpty()) {
      return;
    }
    SparkSession session = SparkSession.builder().getOrCreate();
    Dataset<Row> solved =
        DataFrames.stored(session, writer.folder(), Table.SUMMARIES)
            .selectExpr("scenario_id", "true AS solved");
    JavaRDD<Rewrite> rewrites =
        DataFrames.stored(session, writer.folder(), Table.FAILURES)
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
            .map(file -> dropping(file.getString(0), file.getList(1)));
    SparkTasks.Task<Rewrite, Rewritten> task = rewriter;
    // Collected results go through the configured serializer, and Kryo cannot carry a record.
    CollectionAccumulator<Rewritten> finished = spark.sc().collectionAccumulator();
    rewrites.foreach(rewrite -> finished.add(task.run(rewrite, false)));
    Parallel.forEach(finished.value(), writer::commit);
    earlierFailures = Set.of();
  }

  private static Rewrite dropping(String file, List<String> ids) {
    return new Rewrite(Table.FAILURES, List.of(URI.create(file)), Set.copyOf(ids));
  }

  @Override
  public void close() throws IOException {
    try (committer) {
      tasks.close();
    }
  }
}
