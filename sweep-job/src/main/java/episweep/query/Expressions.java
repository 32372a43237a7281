package episweep.query;

import static org.apache.spark.sql.functions.expr;

import episweep.sweep.BadInputException;
import java.util.regex.Pattern;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;

/**
 * Checks the SQL of flags such as {@code --where}, without reading a row.
 *
 * <p>Such an expression is evaluated several times, inside queries that its author never sees, so
 * it may only look at the row. A whole {@link Query} is the user's own program, and is not held to
 * this.
 */
public final class Expressions {
  /** The parts of a plan that would run a Java method or a program. */
  private static final Pattern RUNS_CODE =
      Pattern.compile(
          "\"class\":\"[\\w.]+\\.(CallMethodViaReflection|TryReflect|ScriptTransformation)\"");

  private Expressions() {}

  /**
   * Returns the type of an expression on some rows.
   *
   * @throws BadInputException if it would run other code, or give a row several values
   */
  public static DataType typeOf(Dataset<Row> rows, String sql) {
    Dataset<Row> value = rows.select(expr(sql));
    if (RUNS_CODE.matcher(value.queryExecution().analyzed().toJSON()).find()) {
      throw new BadInputException("it only reads the row, so it may call no method and no program");
    }
    if (value.columns().length != 1) {
      throw new BadInputException("expected one value for each row");
    }
    return value.schema().fields()[0].dataType();
  }

  /**
   * Returns the rows that meet a condition.
   *
   * @throws BadInputException if it is no condition, or could pick other rows the next time
   */
  public static Dataset<Row> where(Dataset<Row> rows, String condition) {
    if (!(typeOf(rows, condition) instanceof BooleanType)) {
      throw new BadInputException("expected a condition, such as r0 > 2");
    }
    Dataset<Row> picked = rows.where(expr(condition));
    if (!picked.queryExecution().analyzed().deterministic()) {
      throw new BadInputException(
          "it must pick the same rows every time. For a sample, try scenario_id < '1'.");
    }
    return picked;
  }
}
