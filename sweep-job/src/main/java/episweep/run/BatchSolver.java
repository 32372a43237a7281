package episweep.run;

import episweep.scenario.Scenario;
import episweep.solver.Series;
import episweep.solver.Solver;
import episweep.store.commit.Draft;
import episweep.store.commit.Workspace;
import episweep.store.files.Storage;
import episweep.store.schema.Failure;
import episweep.summary.Summary;
import episweep.summary.UnsolvableException;
import episweep.sweep.ScenarioSpace;
import java.io.IOException;
import java.util.PrimitiveIterator;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.LongFunction;
import org.apache.hadoop.fs.Path;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.util.SerializableConfiguration;

/**
 * What runs on an executor: decodes the scenarios of a batch, solves them, and drafts their rows.
 *
 * @param coresToShare as {@link Cores#toShare}
 */
record BatchSolver(
    ScenarioSpace space,
    Solver solver,
    Workspace workspace,
    SerializableConfiguration hadoop,
    boolean failFast,
    int coresToShare)
    implements SparkTasks.Task<Batch, CommitMessage> {
  private static final ReentrantLock SUSPECTS_TURN = new ReentrantLock();
  private static final AtomicInteger RUNNING = new AtomicInteger();
  private static final String FATAL =
      "its executor died while solving it, most likely for lack of memory; raise spark.executor.memory";

  @Override
  public CommitMessage run(Batch batch, boolean again) throws IOException, InterruptedException {
    RUNNING.incrementAndGet();
    try {
      // As other tasks end, a large scenario takes over their cores.
      Series series = solver.series(() -> Math.max(1, coresToShare / RUNNING.get()), share -> {});
      return run(batch, again, series);
    } finally {
      RUNNING.decrementAndGet();
    }
  }

  private CommitMessage run(Batch batch, boolean again, Series series)
      throws IOException, InterruptedException {
    long started = System.nanoTime();
    TaskContext task = TaskContext.get();
    LongFunction<Scenario> decoder = space.decoder(hadoop.value());
    long done = 0;
    long failed = 0;
    Draft draft = workspace.draft(hadoop.value());
    try (draft;
        CrashTrail trail = trail(batch, again)) {
      boolean stop = false;
      for (Slice slice : batch.slices()) {
        for (PrimitiveIterator.OfLong indices = slice.indices().iterator();
            !stop && indices.hasNext();
            done++) {
          if (task.isInterrupted()) {
            throw new TaskKilledException();
          }
          failed +=
              solveInto(draft, series, decoder.apply(indices.nextLong()), trail, done) ? 0 : 1;
          // A trail holds one culprit, so its row is committed before another can be met.
          stop =
              secondsSince(started) > batch.budgetSeconds()
                  || (failFast && failed > 0)
                  || trail.isCulprit(done);
        }
      }
    }
    return new CommitMessage(
        draft.files(), done, failed, secondsSince(started), Solver.isVectorised());
  }

  private CrashTrail trail(Batch batch, boolean again) throws IOException {
    // No two batches of a run begin with the same scenario.
    Path file = workspace.file("trail-" + batch.slices().get(0).from());
    return new CrashTrail(
        Storage.of(file, hadoop.value()), file, SUSPECTS_TURN, batch.count(), again);
  }

  /** Adds a scenario's summary or failure, and returns whether it was solved. */
  private boolean solveInto(
      Draft draft, Series series, Scenario scenario, CrashTrail trail, long place)
      throws IOException, InterruptedException {
    if (trail.isCulprit(place)) {
      draft.add(new Failure(scenario, FATAL));
      return false;
    }
    trail.enter(place);
    Summary summary;
    try {
      summary = Memory.using(solver.estimate(scenario).bytes(), () -> series.solve(scenario));
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | OutOfMemoryError e) {
      if (e instanceof OutOfMemoryError) {
        trail.blame(place);
      }
      // Even a fault of the solver's own costs one scenario, not the sweep.
      draft.add(
          new Failure(
              scenario,
              e instanceof UnsolvableException ? String.valueOf(e.getMessage()) : e.toString()));
      return false;
    }
    draft.add(summary);
    return true;
  }

  private static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }
}
