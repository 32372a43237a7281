package episweep.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs the commands once on a tiny sweep, so that the launcher can have the JVM archive the classes
 * that they load. That halves every later start.
 */
final class Rehearsal {
  private Rehearsal() {}

  /** Takes a sweep file and an empty folder. */
  public static void main(String[] args) {
    String out = Path.of(args[1], "results").toString();
    PrintWriter unseen = new PrintWriter(Writer.nullWriter());
    for (List<String> command :
        List.of(
            List.of("solve", "--r0", "2"),
            List.of("plan", args[0]),
            List.of("run", args[0], "--out", out, "--set", "r0=2", "--set", "population=5"),
            List.of(
                "sql", out, "SELECT model, avg(constancy) FROM summaries GROUP BY 1 ORDER BY 1"),
            List.of("run", args[0], "--out", out, "--set", "r0=2", "--set", "population=5"))) {
      Main.execute(unseen, unseen, command.toArray(String[]::new));
    }
  }
}
