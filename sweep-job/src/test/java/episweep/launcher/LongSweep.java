package episweep.launcher;

import episweep.store.DuckDb;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A sweep of several commits, with every kind of model and column, and its undisturbed result. */
final class LongSweep {
  static final Path FILE = Path.of("src/test/resources/long-sweep.yaml").toAbsolutePath();

  private static Path undisturbed;

  private LongSweep() {}

  static synchronized Path undisturbed() throws IOException {
    if (undisturbed == null) {
      Path out = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "undisturbed");
      Program.run(out, Program.LAUNCHER, "run", FILE, "--out", out, "--master", "local[3]")
          .exits(0);
      undisturbed = out;
    }
    return undisturbed;
  }

  /**
   * Starts a run that a test is going to stop. Without the optimising compiler, vector code is so
   * slow that no machine finishes first.
   */
  static Program startSlowly(Path folder, Object sweep, Object out) {
    return new Program(
        folder,
        Map.of("EPISWEEP_JAVA_OPTS", "-XX:TieredStopAtLevel=1"),
        List.of(Program.LAUNCHER, "run", sweep, "--out", out, "--master", "local[1]"));
  }

  /**
   * Returns the rows that an outside reader sees now. It fails on a part of a file, or a repeat.
   */
  static long rows(Path out) {
    String[] files = out.resolve("summaries").toFile().list();
    return files == null || files.length == 0 ? 0 : DuckDb.distinctRows(out);
  }

  /** Returns the number of files in the summaries, which is quicker to watch. */
  static int files(Path out) {
    String[] files = out.resolve("summaries").toFile().list();
    return files == null ? 0 : files.length;
  }
}
