package episweep.sweep.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a number in any usual spelling, and refuses one that could be read in two ways.
 *
 * <p>Every method throws IllegalArgumentException with a message for the user.
 */
public final class Numbers {
  private static final int LONGEST = 400;
  private static final int LONGEST_SIMPLE = 40;
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,6})?");

  /** Such as 1,250 or 1.250, where the mark may be a decimal one or may set off thousands. */
  private static final Pattern EITHER_WAY = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

  /** Such as 1,5 or 100 200, where a list may have been meant. */
  private static final Pattern SEVERAL = Pattern.compile("[-+\\d.]+[,\\h][-+\\d.,\\h]*\\d");

  /** Thousands set off by one mark, and then perhaps decimals set off by another. */
  private static final Pattern GROUPED =
      Pattern.compile(
          "(?<whole>[+-]?[1-9]\\d{0,2}(?<mark>[.,_'’\\h])\\d{3}(\\k<mark>\\d{3})*)"
              + "((?!\\k<mark>)[.,](?<decimals>\\d+))?");

  private Numbers() {}

  /** Returns what the other methods would, much faster, for a table's usual digits and mark. */
  public static OptionalDouble simple(String text, Notation notation) {
    char mark = notation == Notation.DECIMAL_COMMA ? ',' : '.';
    int marksLeft = notation == Notation.UNDECIDED ? 0 : 1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c < '0' || c > '9') && (c != mark || i == 0 || marksLeft-- == 0)) {
        return OptionalDouble.empty();
      }
    }
    return text.isEmpty() || text.length() > LONGEST_SIMPLE
        ? OptionalDouble.empty()
        : OptionalDouble.of(Double.parseDouble(text.replace(mark, '.')));
  }

  /** Reads the value of the named key, which may be a percentage. */
  public static BigDecimal real(String key, String text, Notation notation) {
    return read(key, text, notation, false);
  }

  /**
   * Reads a value that counts something. Whether it is in fact whole is for the caller to check.
   */
  public static BigDecimal count(String key, String text, Notation notation) {
    return read(key, text, notation, true);
  }

  /** Reads a whole number within bounds, from a sweep file or a flag. */
  public static long whole(String key, String text, long min, long max) {
    BigDecimal value = count(key, text, Notation.TYPED);
    if (value.scale() > 0
        || value.compareTo(BigDecimal.valueOf(min)) < 0
        || value.compareTo(BigDecimal.valueOf(max)) > 0) {
      throw new IllegalArgumentException(
          key + " must be a whole number from " + min + " to " + max + ", found " + text);
    }
    return value.longValueExact();
  }

  /** Returns the decimal mark that a text shows beyond doubt, if it is a number that shows one. */
  public static Optional<Notation> notationShownBy(String text) {
    String number = Names.trim(text.replace('%', ' '));
    if (number.length() > LONGEST
        || EITHER_WAY.matcher(number).matches()
        || !PLAIN.matcher(number.replace(',', '.')).matches()) {
      return Optional.empty();
    }
    return number.contains(",")
        ? Optional.of(Notation.DECIMAL_COMMA)
        : Optional.of(Notation.DECIMAL_POINT).filter(point -> number.contains("."));
  }

  private static BigDecimal read(String key, String text, Notation notation, boolean counts) {
    String number = Names.trim(text).replace('−', '-');
    boolean percent = !counts && number.endsWith("%");
    if (percent) {
      number = Names.trim(number.substring(0, number.length() - 1));
    }
    String plain = number.length() > LONGEST ? "" : plain(key, number, notation, counts);
    if (!PLAIN.matcher(plain).matches()) {
      throw new IllegalArgumentException(
          key
              + (counts ? " must be a whole number, found " : " must be a finite number, found ")
              + Mistake.quote(text));
    }
    BigDecimal value = new BigDecimal(plain).scaleByPowerOfTen(percent ? -2 : 0);
    double nearest = value.doubleValue();
    if (Double.isInfinite(nearest) || (nearest == 0 && value.signum() != 0)) {
      throw new IllegalArgumentException(
          key + " must be within the range of a double, found " + Mistake.quote(text));
    }
    return value.stripTrailingZeros();
  }

  /** Returns the number with a decimal point and with nothing between its thousands. */
  private static String plain(String key, String number, Notation notation, boolean counts) {
    String pointed = number.replace(',', '.');
    boolean comma = number.contains(",");
    if (notation == Notation.TYPED && SEVERAL.matcher(number).matches()) {
      throw new IllegalArgumentException(oneOrSeveral(key, number));
    }
    if (notation != Notation.TYPED && EITHER_WAY.matcher(number).matches()) {
      if (notation == (comma ? Notation.DECIMAL_COMMA : Notation.DECIMAL_POINT)) {
        return pointed;
      }
      String thousands = pointed.replace(".", "");
      if (counts && (notation != Notation.UNDECIDED || !number.endsWith("000"))) {
        return thousands;
      }
      String remedy =
          notation == Notation.UNDECIDED
              ? "Under scenarios, add decimal: point or decimal: comma"
              : "Write it with the file's own decimal mark, and none between thousands";
      throw new IllegalArgumentException(
          "%s is ambiguous: %s could be %s or %s. %s"
              .formatted(key, number, trimmed(pointed), thousands, remedy));
    }
    if (PLAIN.matcher(pointed).matches()) {
      return notation == Notation.TYPED ? number : pointed;
    }
    Matcher grouped = GROUPED.matcher(number);
    if (!grouped.matches()) {
      return number;
    }
    String decimals = grouped.group("decimals");
    return grouped.group("whole").replace(grouped.group("mark"), "")
        + (decimals == null ? "" : "." + decimals);
  }

  private static String oneOrSeveral(String key, String number) {
    List<String> readings = new ArrayList<>();
    if (GROUPED.matcher(number).matches()) {
      readings.add(number.replaceAll("[,\\h]", ""));
    }
    if (PLAIN.matcher(number.replace(',', '.')).matches()) {
      readings.add(number.replace(',', '.'));
    }
    readings.add("[" + number.replaceAll("[,\\h]+", ", ") + "] in a grid");
    return "%s is ambiguous: %s could be one number or several. Write %s"
        .formatted(key, number, String.join(", or ", readings));
  }

  private static String trimmed(String plain) {
    return new BigDecimal(plain).stripTrailingZeros().toPlainString();
  }
}
