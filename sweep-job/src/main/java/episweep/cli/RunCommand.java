package episweep.cli;

import episweep.run.Memory;
import episweep.run.SweepRun;
import episweep.store.ResultFolder;
import episweep.store.commit.FolderWriter;
import episweep.sweep.BadInputException;
import episweep.sweep.Sweep;
import java.io.Closeable;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    description = "Solves a sweep on Spark into a folder of Parquet files. Run again to resume.")
final class RunCommand implements Callable<Integer> {
  static final String MORE_HEAP =
      "raise the heap (EPISWEEP_JAVA_OPTS=-Xmx16g, or spark-submit's --driver-memory)";

  @Spec private CommandSpec spec;
  @Mixin private SweepOptions input;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "OUT",
      description = "The result folder: a path or a Hadoop URI.")
  private String out;

  @Option(
      names = "--overwrite",
      description = "Removes the results that are there, and nothing else.")
  private boolean overwrite;

  @Option(names = "--fail-fast", description = "Stops at the first scenario that fails.")
  private boolean failFast;

  @Option(
      names = "--run-id",
      paramLabel = "ID",
      description = "Any text by which status can tell this run from earlier ones.")
  private @Nullable String runId;

  @Mixin private SparkOptions spark;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (overwrite && spark.restartsDriver()) {
      throw new BadInputException(
          "--overwrite would erase this run's own work if the cluster restarted its driver. Choose a new --out, or turn restarts off (no --supervise; spark.yarn.maxAppAttempts=1).");
    }
    try {
      spark.startIfInCluster();
      return run();
    } finally {
      spark.stop();
    }
  }

  @SuppressWarnings("try") // Two of the resources only need to be closed.
  private int run() throws IOException, InterruptedException {
    PrintWriter err = spec.commandLine().getErr();
    Sweep sweep = input.read(spark::shipped, spark::hadoop);
    sweep.readings().forEach(err::println);
    sweep.notes().forEach(note -> err.println("note: " + note));
    Sweep.Workload work = sweep.workload();
    Memory.require(work.largest(), work.largestBytes(), spark.taskHeap(), spark.moreTaskHeap());
    Configuration hadoop = spark.hadoop();
    ResultFolder folder = ResultFolder.at(out, hadoop);
    try (Interruption interruption = new Interruption(err);
        FolderWriter writer = FolderWriter.open(folder, sweep, overwrite, err::println);
        Closeable stopsSpark = spark::stop) {
      writer.sign(runId);
      long failed =
          new SweepRun(sweep, writer, err, Main.isOnATerminal()).execute(spark::context, failFast);
      return conclude(writer, sweep, failed);
    }
  }

  private int conclude(FolderWriter writer, Sweep sweep, long failed) throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    String conclusion = new Conclusion(writer.folder(), out, sweep.solver()).text();
    spec.commandLine().getOut().append(conclusion).flush();
    Optional<String> unfinished = writer.folder().unfinished();
    unfinished.ifPresent(warning -> err.println("Stopped at a failure. " + warning));
    if (failed == 0) {
      return ExitCode.DONE;
    }
    // A cluster takes any other code than 0 for a crash, and would run into the same failures
    // again.
    if (spark.isSupervised() || (spark.isInCluster() && unfinished.isEmpty())) {
      writer.leaveFailureNotice(conclusion + unfinished.map(line -> line + "\n").orElse(""));
      err.println(
          "Some scenarios failed. The exit code is 0, so that the cluster does not run the sweep again; status exits with another.");
      return ExitCode.DONE;
    }
    return ExitCode.SOME_FAILED;
  }
}
