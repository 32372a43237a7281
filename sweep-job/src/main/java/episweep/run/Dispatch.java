package episweep.run;

import episweep.store.FolderWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Keeps Spark supplied with batches, and commits each as it ends.
 *
 * <p>Spark places, retries and speculates. The next job is submitted while the last still runs, so
 * no core waits for a slow task, and the driver holds only a few tasks for each core.
 */
final class Dispatch {
  private static final long POLL_MILLIS = 20;

  private final JavaSparkContext spark;
  private final BatchSolver solver;
  private final FolderWriter writer;
  private final Backlog backlog;
  private final Progress progress;
  private final List<Wave> waves = new ArrayList<>();

  Dispatch(
      JavaSparkContext spark,
      BatchSolver solver,
      FolderWriter writer,
      Backlog backlog,
      Progress progress) {
    this.spark = spark;
    this.solver = solver;
    this.writer = writer;
    this.backlog = backlog;
    this.progress = progress;
  }

  /** Returns when all is committed, or at the first failure if the solver is to fail fast. */
  void run() throws IOException, InterruptedException {
    try {
      while (!(backlog.isEmpty() && waves.isEmpty())
          && !(solver.failFast() && progress.failed() > 0)) {
        supply();
        Thread.sleep(POLL_MILLIS);
        for (Wave wave : waves) {
          commit(wave);
        }
        waves.removeIf(wave -> wave.outstanding() == 0);
        for (Wave wave : waves) {
          wave.requireAlive();
        }
        progress.show();
      }
    } finally {
      progress.end();
      if (!spark.sc().isStopped()) {
        waves.forEach(Wave::cancel);
      }
    }
  }

  private void supply() {
    // On a cluster this follows the executors as they come and go.
    int cores = spark.defaultParallelism();
    while (!backlog.isEmpty()
        && waves.stream().mapToInt(Wave::outstanding).sum() < cores + (cores + 1) / 2) {
      List<Batch> batches = new ArrayList<>();
      while (!backlog.isEmpty() && batches.size() < cores) {
        batches.add(backlog.next(cores));
      }
      waves.add(new Wave(spark, solver, batches));
    }
  }

  private void commit(Wave wave) throws IOException {
    for (Receipt receipt : wave.collect()) {
      Batch batch = wave.batch(receipt);
      writer.commit(receipt.attempt(), receipt.files());
      backlog.settle(batch, receipt.done(), receipt.seconds());
      progress.add(receipt, batch.seconds() - batch.after(receipt.done()).seconds());
    }
  }
}
