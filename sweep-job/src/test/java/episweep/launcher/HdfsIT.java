package episweep.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import episweep.cli.Invocation;
import episweep.store.DuckDb;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sweep file, the results and the report, all on Hadoop's mini cluster on loopback. */
@Tag("cluster")
class HdfsIT {
  @TempDir private Path temp;

  @Test
  void aKilledRunResumes() throws IOException {
    Path expected = LongSweep.undisturbed();
    try (MiniDFSCluster cluster =
        new MiniDFSCluster.Builder(new Configuration(), temp.resolve("dfs").toFile()).build()) {
      cluster.waitActive();
      FileSystem hdfs = cluster.getFileSystem();
      String sweep = hdfs.getUri() + "/sweep.yaml";
      String out = hdfs.getUri() + "/my results";
      hdfs.copyFromLocalFile(path(LongSweep.FILE), path(sweep));

      try (Program driver = LongSweep.startSlowly(temp, sweep, out)) {
        driver.await(() -> files(hdfs, out) > 0);
        assertThat(Invocation.of("run", sweep, "--out", out).exits(2).err())
            .contains("another episweep run is writing");
        driver.await(() -> files(hdfs, out) > 1);
      }
      Invocation resumed = Program.run(temp, Program.LAUNCHER, "run", sweep, "--out", out).exits(0);

      assertThat(resumed.err()).contains("Waiting up to", "Resuming");
      hdfs.copyToLocalFile(false, path(out), path(temp.resolve("copy")), true);
      DuckDb.assertSameRows(temp.resolve("copy"), expected);
      assertThat(
              Invocation.of("sql", out, "SELECT count(*) AS n FROM summaries", "--format", "csv")
                  .exits(0)
                  .out()
                  .lines())
          .containsExactly("n", Long.toString(LongSweep.rows(expected)));
      Invocation.of("report", out).exits(0);
      assertThat(hdfs.getFileStatus(path(out + "/report.html")).getLen()).isPositive();
    }
  }

  private static org.apache.hadoop.fs.Path path(Object name) {
    return new org.apache.hadoop.fs.Path(name.toString());
  }

  private static int files(FileSystem hdfs, String out) {
    try {
      return hdfs.globStatus(path(out + "/summaries/*")).length;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
