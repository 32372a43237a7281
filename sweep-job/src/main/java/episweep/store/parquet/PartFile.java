package episweep.store.parquet;

import episweep.store.files.Locations;
import episweep.store.files.Storage;
import episweep.store.schema.Release;
import episweep.store.schema.Table;
import episweep.sweep.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.format.converter.ParquetMetadataConverter;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.ParquetReader;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.InitContext;
import org.apache.parquet.hadoop.api.ReadSupport;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.example.GroupReadSupport;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.hadoop.metadata.FileMetaData;
import org.apache.parquet.hadoop.metadata.ParquetMetadata;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.io.InvalidRecordException;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.MessageType;

/** One Parquet file of a table: how it is named, written and recognised. */
public final class PartFile {
  private static final String FORMAT_KEY = "episweep.format_version";
  private static final long ROW_GROUP_BYTES = 32L << 20;
  private static final int USUAL_FOOTER_BYTES = 64 << 10;

  /** A file ends with its footer, the footer's length in four bytes, and four magic ones. */
  private static final int TRAILER_BYTES = 8;

  /** These seldom repeat, and trying a dictionary on them takes a fifth of the time to write. */
  private static final List<String> WITHOUT_DICTIONARY =
      List.of(
          "scenario_id",
          "solve_millis",
          "optimal_cost",
          "log10_optimal_cost",
          "constant_costs.list.element",
          "best_constant_cost");

  private PartFile() {}

  /** Returns a name that no file has had. */
  public static String newName() {
    return "part-" + UUID.randomUUID() + ".parquet";
  }

  /** Returns whether {@link #newName} could have given a name. */
  public static boolean isName(String name) {
    return name.matches("part-[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}\\.parquet");
  }

  /**
   * Starts a file, given what writes a row as one whole message. Its findings are asked for when it
   * is closed.
   */
  public static <R> ParquetWriter<R> create(
      Path path,
      Configuration hadoop,
      Table table,
      BiConsumer<RecordConsumer, R> message,
      Supplier<Findings> findings)
      throws IOException {
    Builder<R> builder =
        new Builder<>(
            new DurableFile(Storage.of(path, hadoop), path), new Rows<>(table, message, findings));
    WITHOUT_DICTIONARY.forEach(column -> builder.withDictionaryEncoding(column, false));
    return builder
        .withConf(hadoop)
        .withCompressionCodec(CompressionCodecName.SNAPPY)
        .withRowGroupSize(ROW_GROUP_BYTES)
        // One row can hold a policy of many megabytes, so sizes are checked from the first.
        .withMinRowCountForPageSizeCheck(1)
        .withPageWriteChecksumEnabled(true)
        .build();
  }

  /**
   * What the end of a file says of it.
   *
   * @param findings the totals of its rows
   * @param hasEveryColumn false if an earlier release wrote it with fewer columns
   */
  public record Footer(Findings findings, boolean hasEveryColumn) {}

  /**
   * Reads a file's footer.
   *
   * @throws BadInputException unless the file is whole, and this release knows its format and every
   *     column of it
   */
  public static Footer inspect(FileStatus file, Table table, Configuration hadoop)
      throws IOException {
    String place = Locations.show(file.getPath());
    ParquetMetadata footer =
        footer(Storage.of(file.getPath(), hadoop), file)
            .orElseThrow(
                () ->
                    new BadInputException(
                        place
                            + ": not a whole Parquet file. Move it away; if it held results, run the sweep again to restore them."));
    FileMetaData metadata = footer.getFileMetaData();
    long rows = footer.getBlocks().stream().mapToLong(BlockMetaData::getRowCount).sum();
    Findings findings = Findings.fromFooter(rows, metadata.getKeyValueMetaData());
    String format = metadata.getKeyValueMetaData().get(FORMAT_KEY);
    if (format == null) {
      throw new BadInputException(
          place + ": episweep did not write this file. Move it out of the table.");
    }
    Release.requireKnownFormat(Integer.parseInt(format), file.getPath());
    MessageType schema = table.parquetSchema();
    try {
      schema.checkContains(metadata.getSchema());
    } catch (InvalidRecordException unknown) {
      throw new BadInputException(
          "%s: has a column that episweep %s does not know in %s. Upgrade episweep, or move the file out of the table."
              .formatted(place, Release.VERSION, table.key()));
    }
    return new Footer(findings, schema.equals(metadata.getSchema()));
  }

  /** Parquet's own reader would make three requests of an object store, where this makes one. */
  private static Optional<ParquetMetadata> footer(FileSystem fs, FileStatus file)
      throws IOException {
    if (!file.isFile() || file.getLen() < TRAILER_BYTES) {
      return Optional.empty();
    }
    byte[] tail = Storage.tail(fs, file, USUAL_FOOTER_BYTES);
    byte[] magic = Arrays.copyOfRange(tail, tail.length - 4, tail.length);
    int length =
        ByteBuffer.wrap(tail).order(ByteOrder.LITTLE_ENDIAN).getInt(tail.length - TRAILER_BYTES);
    if (!Arrays.equals(magic, ParquetFileWriter.MAGIC)
        || length < 0
        || length > file.getLen() - TRAILER_BYTES) {
      return Optional.empty();
    }
    if (length > tail.length - TRAILER_BYTES) {
      tail = Storage.tail(fs, file, length + TRAILER_BYTES);
    }
    try {
      return Optional.of(
          new ParquetMetadataConverter(ParquetReadOptions.builder().build())
              .readParquetMetadata(
                  new ByteArrayInputStream(tail, tail.length - TRAILER_BYTES - length, length),
                  ParquetMetadataConverter.NO_FILTER));
    } catch (IOException | RuntimeException damaged) {
      return Optional.empty();
    }
  }

  /** Reads a file's rows with the columns of this release. Those that it lacks are left empty. */
  public static ParquetReader<Group> read(Path file, Table table, Configuration hadoop)
      throws IOException {
    return read(HadoopInputFile.fromPath(file, hadoop), table.parquetSchema());
  }

  /** Reads only the ids of a file's rows. */
  public static void readIds(FileStatus file, Configuration hadoop, Consumer<String> receiver)
      throws IOException {
    MessageType schema = Table.SUMMARIES.parquetSchema();
    MessageType id = new MessageType(schema.getName(), schema.getType("scenario_id"));
    try (ParquetReader<Group> in = read(HadoopInputFile.fromStatus(file, hadoop), id)) {
      for (Group row = in.read(); row != null; row = in.read()) {
        receiver.accept(row.getString(0, 0));
      }
    }
  }

  /** Given a path instead, Parquet would parse Hadoop's default settings anew for every file. */
  private static ParquetReader<Group> read(HadoopInputFile file, MessageType columns)
      throws IOException {
    return new ParquetReader.Builder<Group>(file) {
      @Override
      protected ReadSupport<Group> getReadSupport() {
        return new GroupReadSupport() {
          @Override
          public ReadContext init(InitContext stored) {
            return new ReadContext(columns);
          }
        };
      }
    }.usePageChecksumVerification().build();
  }

  private static final class Builder<R> extends ParquetWriter.Builder<R, Builder<R>> {
    private final Rows<R> rows;

    Builder(DurableFile file, Rows<R> rows) {
      super(file);
      this.rows = rows;
    }

    @Override
    protected Builder<R> self() {
      return this;
    }

    @Override
    protected WriteSupport<R> getWriteSupport(Configuration hadoop) {
      return rows;
    }
  }

  private static final class Rows<R> extends WriteSupport<R> {
    private final Table table;
    private final BiConsumer<RecordConsumer, R> message;
    private final Supplier<Findings> findings;

    @SuppressWarnings("NullAway.Init") // Parquet sets it before the first row.
    private RecordConsumer out;

    Rows(Table table, BiConsumer<RecordConsumer, R> message, Supplier<Findings> findings) {
      this.table = table;
      this.message = message;
      this.findings = findings;
    }

    @Override
    public WriteContext init(Configuration hadoop) {
      return new WriteContext(table.parquetSchema(), Map.of());
    }

    @Override
    public void prepareForWrite(RecordConsumer consumer) {
      out = consumer;
    }

    @Override
    public void write(R row) {
      message.accept(out, row);
    }

    @Override
    public FinalizedWriteContext finalizeWrite() {
      Map<String, String> footer =
          new HashMap<>(table == Table.SUMMARIES ? findings.get().toFooter() : Map.of());
      footer.put(FORMAT_KEY, Integer.toString(Release.FORMAT_VERSION));
      return new FinalizedWriteContext(footer);
    }
  }
}
