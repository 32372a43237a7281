package episweep.launcher;

import episweep.store.DuckDb;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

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
