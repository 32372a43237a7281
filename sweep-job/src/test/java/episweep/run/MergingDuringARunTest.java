package episweep.run;

import static episweep.store.DuckDb.query;
import static episweep.store.DuckDb.table;
import static org.assertj.core.api.Assertions.assertThat;

import episweep.store.DuckDb;
import episweep.store.ResultFolder;
import episweep.store.commit.FolderWriter;
import episweep.store.schema.Table;
import episweep.sweep.Sweep;
import episweep.sweep.SweepReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.SerializableConfiguration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MergingDuringARunTest {
  @TempDir private Path out;

  @Test
  void keepsFilesFewAndOldFailuresApartFromNewOnes() throws Exception {
    SparkConf conf =
        new SparkConf()
            .setMaster("local[3]")
            .setAppName("test")
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.ui.enabled", "false")
            .set("spark.sql.shuffle.partitions", "3")
            .set("spark.default.parallelism", "200");
    try (JavaSparkContext spark = new JavaSparkContext(conf)) {
      assertThat(Cores.of(spark.sc())).isEqualTo(3);

      runWithAFileForEachRow(spark, "r0=1e300,1e301,1e302,1e303", 4);
      runWithAFileForEachRow(spark, "r0=1e300,1e301,1e302,1e303,1e304,1,2,3,4,5,6,7,8,9,10,11", 16);
    }

    assertThat(out.resolve("summaries").toFile().list()).hasSizeLessThan(11);
    assertThat(DuckDb.distinctRows(out)).isEqualTo(11);
    assertThat(query("SELECT count(*), count(DISTINCT r0) FROM " + table(out, "failures")))
        .containsExactly("5|5");
  }

  /** Leaves out the merge with which a run ends. */
  private void runWithAFileForEachRow(JavaSparkContext spark, String grid, int size)
      throws IOException, InterruptedException {
    SerializableConfiguration hadoop = new SerializableConfiguration(spark.hadoopConfiguration());
    Sweep sweep = SweepReader.read(null, List.of("population=3", grid), hadoop::value);
    ResultFolder folder = ResultFolder.at(out.toString(), hadoop.value());
    try (FolderWriter writer = FolderWriter.open(folder, sweep, false, note -> {});
        Compaction compaction = new Compaction(spark, writer, 2)) {
      List<Slice> work = List.of(Slice.range(0, size, 1e9));
      Progress progress =
          new Progress(work, new PrintWriter(Writer.nullWriter()), false, System::nanoTime);
      BatchSolver solver =
          new BatchSolver(
              sweep.space(writer.workspace().scratch(), hadoop.value()),
              sweep.solver(),
              writer.workspace(),
              hadoop,
              false,
              1);
      new Dispatcher(spark, writer, compaction, new Backlog(work), progress)
          .run((batch, again) -> solver.run(new Batch(batch.slices(), 0), again), false);
      compaction.dropOutdatedFailures();
    }
    ResultFolder afresh = ResultFolder.at(out.toString(), hadoop.value());
    for (Table table : Table.values()) {
      assertThat(folder.findings(table)).isEqualTo(afresh.findings(table));
    }
  }
}
