package episweep.sweep;

import episweep.sweep.StagedRows.Fingerprint;
import episweep.sweep.space.Choice;
import episweep.sweep.space.Factor;
import episweep.sweep.space.Key;
import episweep.sweep.table.Row;
import episweep.sweep.table.Table;
import episweep.sweep.text.InputFile;
import episweep.sweep.text.Mistake;
import episweep.sweep.text.Mistakes;
import episweep.sweep.text.Place;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * The file under {@code scenarios}. It is streamed twice: once to check it before anything is
 * written, and once to copy it to where tasks can read it.
 */
record ScenarioList(InputFile file, Table table, Columns columns, Vocabulary vocabulary) {
  private static final int ROWS_GLANCED_AT = 100_000;

  Place place() {
    return file.place();
  }

  List<Key> keys() {
    return columns.keys();
  }

  /** Passes on each row whose cells are valid, and notes the mistakes of the others. */
  Fingerprint check(BiConsumer<Row, List<Choice>> rows, Mistakes mistakes) {
    int before = mistakes.count();
    Fingerprint found = copy(writer(OutputStream.nullOutputStream()), rows, mistakes);
    if (found.rows() == 0 && mistakes.count() == before) {
      throw new Mistake(place(), "there is no row below the header");
    }
    return found;
  }

  /** Adds the mistakes of the first rows to those of a sweep that is refused in any case. */
  void glance(Mistakes mistakes) {
    check(
        (row, choices) -> {
          if (row.number() > ROWS_GLANCED_AT) {
            mistakes.stopIfAny();
          }
        },
        mistakes);
  }

  /**
   * Copies the rows into a new file in a folder.
   *
   * @throws BadInputException if they are not those that were checked
   */
  Factor stage(Fingerprint checked, Path folder, Configuration hadoop) throws IOException {
    FileSystem files = folder.getFileSystem(hadoop);
    Path path = files.makeQualified(new Path(folder, "rows-" + UUID.randomUUID()));
    String changed = place() + ": the file changed while it was being read; run the command again";
    try (OutputStream out = files.create(path, false)) {
      StagedRows.Writer writer = writer(out);
      Fingerprint copied =
          Mistakes.gather(
              mistakes -> copy(writer, (row, choices) -> {}, mistakes),
              message -> new BadInputException(changed + "\n" + message));
      if (!copied.equals(checked)) {
        throw new BadInputException(changed);
      }
      return writer.at(path);
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private StagedRows.Writer writer(OutputStream out) {
    return new StagedRows.Writer(new RowCodec(keys(), vocabulary.declaredModels()), out);
  }

  private Fingerprint copy(
      StagedRows.Writer writer, BiConsumer<Row, List<Choice>> rows, Mistakes mistakes) {
    try {
      table.scan(
          columns.indices(),
          row ->
              columns
                  .read(row, mistakes)
                  .ifPresent(
                      choices -> {
                        writer.add(choices);
                        rows.accept(row, choices);
                      }));
    } catch (IOException e) {
      throw file.unreadable(e);
    }
    return writer.finish();
  }
}
