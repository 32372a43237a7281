package episweep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import episweep.sweep.BadInputException;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.Predicate;

/** A local CSV file that is written under a hidden name, so that it appears whole or not at all. */
final class CsvDraft implements Closeable {
  private final Path file;
  private final Path draft;
  private final Writer out;

  CsvDraft(Path file) throws IOException {
    this.file = file;
    draft =
        file.toAbsolutePath()
            .resolveSibling("." + file.getFileName() + "." + ProcessHandle.current().pid());
    Files.createDirectories(draft.getParent());
    out = Files.newBufferedWriter(draft);
    draft.toFile().deleteOnExit();
  }

  /** Refuses the file that a flag names, unless it is new or empty, or its header passes a test. */
  static void requireReplaceable(String flag, Path file, Predicate<String> isOwnHeader)
      throws IOException {
    if (Files.exists(file) && !(Files.isRegularFile(file) && isEmptyOr(isOwnHeader, file))) {
      throw new BadInputException(
          flag + " " + file + ": holds something else, so it is left alone. Choose another name.");
    }
  }

  private static boolean isEmptyOr(Predicate<String> isOwnHeader, Path file) throws IOException {
    try (BufferedReader in =
        new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8))) {
      String first = in.readLine();
      return first == null || isOwnHeader.test(first);
    }
  }

  void addLine(CharSequence line) throws IOException {
    out.append(line).append('\n');
  }

  void commit() throws IOException {
    out.close();
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    try (out) {
      Files.deleteIfExists(draft);
    }
  }
}
