package episweep.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import episweep.cli.Invocation;
import episweep.store.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.hadoop.yarn.api.records.FinalApplicationStatus;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The recipe for YARN, with the driver in the cluster and the results on HDFS. */
@Tag("cluster")
class YarnIT {
  @TempDir private Path temp;

  @Test
  void aFailedScenarioIsToldToTheUserAndDoesNotMakeYarnRunTheSweepAgain() throws IOException {
    // With r0 = 3, value iteration needs more steps than it is given.
    Path list = Files.writeString(temp.resolve("draws.csv"), "r0\n0\n3\n");
    Path sweep =
        Files.writeString(
            temp.resolve("sweep.yaml"),
            """
            method: textbook
            max_iterations: 400
            scenarios: draws.csv
            grid: {model: si, population: 8, q_eff: 0.1}
            """);
    try (YarnCluster cluster = new YarnCluster(temp)) {
      cluster.start();

      Invocation recipe =
          cluster
              .spark
              .start(
                  Folders.PROJECT.resolve("submit/yarn.sh"),
                  "sweeps",
                  sweep + "," + list,
                  "hdfs:///my results",
                  "--conf",
                  "spark.executor.instances=1",
                  "--conf",
                  "spark.executor.cores=1",
                  "--conf",
                  "spark.executor.memory=600m")
              .finish();

      String logs = cluster.logs();
      assertThat(recipe.code()).as(recipe.err() + logs).isEqualTo(3);
      assertThat(recipe.err()).containsPattern("state +finished\\s+solved +1\\s+failed +1\\s");
      assertThat(logs).contains("1 failed", "with the vector module");
      assertThat(cluster.applications())
          .singleElement()
          .satisfies(
              application -> {
                assertThat(application.getFinalApplicationStatus())
                    .isEqualTo(FinalApplicationStatus.SUCCEEDED);
                assertThat(application.getMaxAppAttempts()).isGreaterThan(1);
                assertThat(application.getAppAttempts()).hasSize(1);
              });
    }
  }
}
