package episweep.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs, queries and resumes a tiny sweep, so that the launcher can have the JVM archive the classes
 * that Spark loads. That halves every later start.
 */
final class Rehearsal {
  private Rehearsal() {}

  /** Takes a sweep file and an empty folder. */
  public static void main(String[] args) {
    String out = Path.of(args[1], "results").toString();
    PrintWriter unseen = new PrintWriter(Writer.nullWriter());
    for (List<String> command :
        List.of(
            List.of("run", args[0], "--out", out, "--set", "r0=2", "--set", "population=5"),
            List.of(
                "sql", out, "SELECT model, avg(constancy) FROM summaries GROUP BY 1 ORDER BY 1"),
            List.of("run", args[0], "--out", out, "--set", "r0=2", "--set", "population=5"))) {
      Main.execute(unseen, unseen, command.toArray(String[]::new));
    }
  }
}
