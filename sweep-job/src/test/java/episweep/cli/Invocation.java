package episweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** A command that has run, with its exit code and what it printed. */
public record Invocation(int code, String out, String err) {
  /** Runs a command in this JVM. */
  public static Invocation of(Object... arguments) {
    System.setProperty("spark.ui.enabled", "false");
    System.setProperty("spark.sql.shuffle.partitions", "3");
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
    int code = Main.execute(new PrintWriter(out), new PrintWriter(err), words);
    return new Invocation(code, out.toString(), err.toString());
  }

  /** Asserts the exit code, and that no stack trace was shown. */
  public Invocation exits(int expected) {
    assertThat(code).as("exit code, after:%n%s%s", out, err).isEqualTo(expected);
    assertThat(err).doesNotContain("\tat ");
    return this;
  }
}
