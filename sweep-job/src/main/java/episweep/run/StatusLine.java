package episweep.run;

import java.io.PrintWriter;

/** A line that says how far some work has come. A terminal redraws it; a log gets each anew. */
final class StatusLine {
  private final PrintWriter log;
  private final boolean terminal;
  private int width;

  StatusLine(PrintWriter log, boolean terminal) {
    this.log = log;
    this.terminal = terminal;
  }

  /** Returns how long to wait before the line is shown again. */
  double seconds() {
    return terminal ? 0.25 : 15;
  }

  void show(String line) {
    if (terminal) {
      log.print("\r" + line + " ".repeat(Math.max(0, width - line.length())));
      width = line.length();
    } else {
      log.println(line);
    }
    log.flush();
  }

  /** Makes way for other output. */
  void erase() {
    if (width > 0) {
      show("");
      log.print("\r");
      log.flush();
    }
  }
}
