package episweep.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A line of a page that starts with {@code $ submit/episweep}, and the output shown below it. */
record Transcript(String command, String output) {
  private static final Pattern STEP =
      Pattern.compile(
          "^\\$ (submit/episweep [^\\n]*)\\n(.*?)(?=^\\$ |^```)",
          Pattern.MULTILINE | Pattern.DOTALL);

  static List<Transcript> in(Path page) throws IOException {
    return STEP.matcher(Files.readString(page))
        .results()
        .map(step -> new Transcript(step.group(1), step.group(2).stripTrailing()))
        .toList();
  }
}
