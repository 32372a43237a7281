package episweep.explain;

import static org.apache.spark.sql.functions.expr;

import episweep.query.Expressions;
import episweep.query.QueryErrors;
import episweep.sweep.BadInputException;
import java.io.IOException;
import java.util.concurrent.Callable;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.NumericType;
import org.jspecify.annotations.Nullable;

/**
 * A number or a condition on each of some rows of summaries, as the user typed it.
 *
 * @param selected the rows, with the result as a double in one more column; 1 and 0 for a condition
 */
record AskedResult(String text, boolean isCondition, Dataset<Row> selected) {
  static final String COLUMN = "_explained";

  /**
   * Checks the SQL without reading a row.
   *
   * @throws BadInputException if it is at fault
   */
  static AskedResult of(Dataset<Row> summaries, String of, @Nullable String where)
      throws IOException {
    Dataset<Row> rows =
        where == null
            ? summaries
            : blaming("--where " + where, () -> Expressions.where(summaries, where));
    DataType type = blaming("--of " + of, () -> Expressions.typeOf(summaries, of));
    if (!(type instanceof BooleanType || type instanceof NumericType)) {
      throw new BadInputException(
          "--of %s: expected a number or a condition, found %s".formatted(of, type.simpleString()));
    }
    return new AskedResult(
        of,
        type instanceof BooleanType,
        blaming("--of " + of, () -> rows.withColumn(COLUMN, expr(of).cast("double"))));
  }

  /** Calls Spark, and says where in the command a mistake is. */
  static <T> T blaming(String place, Callable<T> spark) throws IOException {
    try {
      return QueryErrors.call(spark);
    } catch (BadInputException e) {
      throw new BadInputException(place + ": " + e.getMessage());
    }
  }

  /** Returns the rows in which it is a number. */
  Dataset<Row> rows() {
    return selected.where("NOT isnan(%1$s) AND %1$s IS NOT NULL".formatted(COLUMN));
  }
}
