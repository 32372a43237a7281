package episweep.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import episweep.cli.Invocation;
import episweep.store.DuckDb;
import episweep.store.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The one jar on a standalone cluster of each Spark version. */
@Tag("cluster")
class ClusterIT {
  @TempDir private Path temp;

  @ParameterizedTest
  @CsvSource({"3.5.10, 2.12, without", "4.3.0, 2.13, with"})
  void givesTheRowsOfALocalRun(String spark, String scala, String withOrWithout)
      throws IOException {
    Path expected = LongSweep.undisturbed();
    try (StandaloneCluster cluster =
        new StandaloneCluster(Files.createDirectory(temp.resolve("spark")), spark, scala)) {
      cluster.start();

      Path out = temp.resolve("client");
      assertThat(runAndKillAnExecutor(cluster, out).err())
          .contains(withOrWithout + " the vector module");
      DuckDb.assertSameRows(out, expected);

      queryAndReport(cluster, out);
      runInClusterMode(cluster, temp.resolve("cluster"));
    }
  }

  /** With the sweep sent by --files, and speculation as eager as can be. */
  private static Invocation runAndKillAnExecutor(StandaloneCluster cluster, Path out) {
    try (Program driver =
        cluster.client(
            "bin/spark-submit",
            "--master",
            cluster.url,
            "--files",
            LongSweep.FILE,
            "--conf",
            "spark.executor.cores=1",
            "--conf",
            "spark.cores.max=2",
            "--conf",
            "spark.speculation=true",
            "--conf",
            "spark.speculation.quantile=0.1",
            "--conf",
            "spark.speculation.multiplier=1",
            // A setting of the user's own is kept, which on Spark 3.5 leaves the vector module out.
            "--conf",
            "spark.executor.extraJavaOptions=-Dmine=yes",
            Program.JAR,
            "run",
            LongSweep.FILE.getFileName(),
            "--out",
            out)) {
      driver.await(() -> LongSweep.files(out) > 1);
      assertThat(cluster.anyExecutor().orElseThrow().destroyForcibly()).isTrue();
      Invocation run = driver.finish();
      assertThat(run.code()).as(run.err()).isZero();
      assertThat(run.err()).contains("Lost task");
      return run;
    }
  }

  private static void queryAndReport(StandaloneCluster cluster, Path out) {
    Invocation sql =
        cluster
            .client(
                Program.LAUNCHER,
                "sql",
                out,
                "SELECT count(*) AS n FROM thresholds",
                "--format",
                "csv",
                "--master",
                cluster.url,
                "--conf",
                "spark.cores.max=1")
            .finish();
    Invocation report =
        cluster
            .client("bin/spark-submit", "--master", "local[2]", Program.JAR, "report", out)
            .finish();

    assertThat(sql.out().lines())
        .as(sql.err())
        .containsExactly("n", Long.toString(LongSweep.rows(out)));
    assertThat(sql.err()).contains("Connected to Spark cluster");
    assertThat(report.code()).as(report.err()).isZero();
    assertThat(out.resolve("report.html")).isNotEmptyFile();
  }

  private static void runInClusterMode(StandaloneCluster cluster, Path out) throws IOException {
    Path quickstart = Folders.PROJECT.resolve("conf/quickstart.yaml");

    Invocation submit =
        cluster
            .client(
                Folders.PROJECT.resolve("submit/standalone.sh"),
                cluster.url,
                quickstart,
                out,
                "--deploy-mode",
                "cluster",
                "--conf",
                "spark.cores.max=1")
            .finish();

    assertThat(submit.code()).as(submit.err()).isZero();
    assertThat(submit.err()).containsPattern("state +finished");
    assertThat(LongSweep.rows(out)).as(submit.err()).isEqualTo(3276);
    try (Stream<Path> logs =
        Files.find(
            cluster.home,
            3,
            (file, attributes) -> file.toString().matches(".*/driver-.*/stderr"))) {
      assertThat(logs.findFirst().orElseThrow()).content().contains("with the vector module");
    }
  }
}
