package episweep.run;

import episweep.store.ResultFolder;
import episweep.store.commit.FolderWriter;
import episweep.sweep.ScenarioSpace;
import episweep.sweep.Sweep;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.SerializableConfiguration;

/** Solves whatever a result folder lacks of a sweep. */
public final class SweepRun {
  private final Sweep sweep;
  private final FolderWriter writer;
  private final PrintWriter log;
  private final boolean terminal;

  /** Prepares a run that writes its progress to a log, as a bar if that is a terminal. */
  public SweepRun(Sweep sweep, FolderWriter writer, PrintWriter log, boolean terminal) {
    this.sweep = sweep;
    this.writer = writer;
    this.log = log;
    this.terminal = terminal;
  }

  /**
   * Runs it, and returns the number of scenarios that failed.
   *
   * @param spark starts Spark the first time that it is asked, which is never if nothing is to do
   */
  public long execute(Supplier<JavaSparkContext> spark, boolean failFast)
      throws IOException, InterruptedException {
    ResultFolder folder = writer.folder();
    ScenarioSpace space = sweep.space(writer.workspace().scratch(), folder.hadoop());
    if (!folder.manifest().hasCurrentFormat()) {
      var unused = spark.get(); // The suspect rows of an older format are found in Spark SQL.
    }
    List<String> cautions = SuspectRows.in(folder);
    SuspectRows.print(cautions, log);
    MissingScenarios missing = MissingScenarios.find(sweep, space, folder, spark);
    announce(space.size(), missing.distinct(), missing.count());
    if (missing.count() > 0 || !writer.mayKeepItsFormat()) {
      writer.raiseFormat(cautions);
      if (missing.count() > 0 || Compaction.isDue(writer)) {
        return solve(spark.get(), space, missing.slices(), failFast);
      }
    }
    writer.finish();
    return 0;
  }

  private long solve(
      JavaSparkContext spark, ScenarioSpace space, List<Slice> missing, boolean failFast)
      throws IOException, InterruptedException {
    BatchSolver solver =
        new BatchSolver(
            space,
            sweep.solver(),
            writer.workspace(),
            new SerializableConfiguration(spark.hadoopConfiguration()),
            failFast,
            Cores.toShare(spark.sc()));
    spark.sc().setInterruptOnCancel(true);
    try (Compaction compaction = new Compaction(spark, writer, Compaction.TOLERATED_DURING_A_RUN)) {
      if (writer.hadOutdatedFiles()) {
        log.println("Adding this release's columns to the stored files. No stored value changes.");
        log.flush();
        compaction.upgrade();
      }
      Progress progress = new Progress(missing, log, terminal, System::nanoTime);
      new Dispatcher(spark, writer, compaction, new Backlog(missing), progress)
          .run(solver, failFast);
      compaction.dropOutdatedFailures();
      if (progress.isComplete()) {
        writer.finish();
      }
      compaction.merge();
      return progress.failed();
    }
  }

  private void announce(long size, long distinct, long missing) {
    if (distinct < size) {
      log.printf(
          Locale.ROOT,
          "Repeated scenarios, each solved once: %,d of the %,d listed.%n",
          size - distinct,
          size);
    }
    if (missing == 0) {
      log.printf(Locale.ROOT, "Nothing to do: all %,d already stored.%n", distinct);
    } else if (missing < distinct) {
      log.printf(
          Locale.ROOT,
          "Resuming: %,d of %,d already stored, %,d to solve.%n",
          distinct - missing,
          distinct,
          missing);
    } else {
      log.printf(Locale.ROOT, "Solving %,d scenario%s.%n", missing, missing == 1 ? "" : "s");
    }
    log.flush();
  }
}
