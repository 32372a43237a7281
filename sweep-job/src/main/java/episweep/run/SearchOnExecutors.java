package episweep.run;

import static episweep.run.MissingScenarios.WINDOW_BITS;
import static org.apache.spark.sql.functions.avg;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.collect_list;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.floor;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.log2;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.shiftright;
import static org.apache.spark.sql.functions.when;

import episweep.scenario.Scenario;
import episweep.solver.Solver;
import episweep.store.DataFrames;
import episweep.store.ResultFolder;
import episweep.store.schema.Table;
import episweep.sweep.ScenarioSpace;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Spliterators;
import java.util.function.LongFunction;
import java.util.stream.StreamSupport;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.SerializableConfiguration;

/**
 * Finds the {@link MissingScenarios} of any number, by joining the sweep's ids with the folder's in
 * Spark SQL. The driver gets ranges, and one bit for each index in a range with gaps.
 */
final class SearchOnExecutors {
  private static final String ID = "scenario_id";
  private static final long INDICES_PER_TASK = 1_000_000;

  private final SparkSession spark;

  /** Each distinct scenario's id, lowest index and estimated seconds. */
  private final Dataset<Row> scenarios;

  SearchOnExecutors(
      JavaSparkContext context, ScenarioSpace space, Solver solver, boolean mayRepeat) {
    spark = SparkSession.builder().getOrCreate();
    Dataset<Row> all =
        describe(
            spark, space, solver, new SerializableConfiguration(context.hadoopConfiguration()));
    scenarios =
        mayRepeat
            ? all.groupBy(ID).agg(min("index").as("index"), min("seconds").as("seconds"))
            : all;
  }

  private static Dataset<Row> describe(
      SparkSession spark, ScenarioSpace space, Solver solver, SerializableConfiguration hadoop) {
    int tasks =
        (int)
            Math.min(
                100_000, Math.max(Cores.of(spark.sparkContext()), space.size() / INDICES_PER_TASK));
    MapPartitionsFunction<Long, Row> decode =
        indices -> {
          LongFunction<Scenario> decoder = space.decoder(hadoop.value());
          return StreamSupport.stream(Spliterators.spliteratorUnknownSize(indices, 0), false)
              .map(
                  index -> {
                    Scenario scenario = decoder.apply(index);
                    return RowFactory.create(
                        scenario.id(), index, MissingScenarios.seconds(solver, scenario));
                  })
              .iterator();
        };
    return spark
        .range(0, space.size(), 1, tasks)
        .mapPartitions(
            decode, Encoders.row(StructType.fromDDL(ID + " string, index bigint, seconds double")));
  }

  MissingScenarios find(ResultFolder folder) throws IOException {
    // The hint keeps Spark from gathering the stored ids on the driver to broadcast them.
    Dataset<Row> stored =
        DataFrames.stored(spark, folder, Table.SUMMARIES)
            .select(col(ID).as("stored"))
            .hint("merge");
    Column offset = col("index").bitwiseAND((1L << WINDOW_BITS) - 1).cast("int");
    List<Row> groups =
        scenarios
            .join(stored, col(ID).equalTo(col("stored")), "left")
            .groupBy(shiftright(col("index"), WINDOW_BITS), floor(log2("seconds")))
            .agg(count(lit(1)), avg("seconds"), collect_list(when(col("stored").isNull(), offset)))
            .map(
                (MapFunction<Row, Row>) SearchOnExecutors::pack,
                Encoders.row(
                    StructType.fromDDL(
                        "first bigint, size bigint, seconds double, missing bigint, offsets binary")))
            .collectAsList();
    return new MissingScenarios(
        groups.stream().map(SearchOnExecutors::unpack).filter(slice -> slice.count() > 0).toList(),
        groups.stream().mapToLong(group -> group.getLong(1)).sum());
  }

  /**
   * Turns scenarios of nearby indices, whose costs are within a factor of 2, into a slice's row.
   */
  private static Row pack(Row group) {
    BitSet offsets = new BitSet();
    group.<Integer>getList(4).forEach(offsets::set);
    Slice slice = Slice.of(group.getLong(0) << WINDOW_BITS, offsets, group.getDouble(3));
    BitSet gaps = slice.offsets();
    return RowFactory.create(
        slice.from(),
        group.getLong(2),
        slice.secondsEach(),
        slice.count(),
        gaps == null ? null : gaps.toByteArray());
  }

  private static Slice unpack(Row row) {
    return new Slice(
        row.getLong(0),
        row.getLong(3),
        row.isNullAt(4) ? null : BitSet.valueOf(row.<byte[]>getAs(4)),
        row.getDouble(2));
  }
}
