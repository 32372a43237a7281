package episweep.internal.formula;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A cursor over the numbers, names and symbols of a formula. */
final class Tokens {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\s*+(?<token>(?<number>(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?)"
              + "|(?<name>[A-Za-z_]\\w*+)|[<>=!]=|\\*\\*|.|$)",
          Pattern.DOTALL);

  private final Matcher matcher;

  Tokens(String text) {
    matcher = TOKEN.matcher(text);
    matcher.find();
  }

  /** Returns the current token, which is empty at the end. {@code **} reads as {@code ^}. */
  String text() {
    String token = matcher.group("token");
    return token.equals("**") ? "^" : token;
  }

  int offset() {
    return matcher.start("token");
  }

  boolean atNumber() {
    return matcher.group("number") != null;
  }

  boolean atName() {
    return matcher.group("name") != null;
  }

  /** Moves on from a token other than the end. */
  void advance() {
    matcher.find();
  }

  /** Moves past the current token if it is this symbol. */
  boolean take(String symbol) {
    boolean present = text().equals(symbol);
    if (present) {
      advance();
    }
    return present;
  }

  /** Returns the error of finding the current token in place of what was expected. */
  FormulaException expected(String what) {
    String token = matcher.group("token");
    String found = token.isEmpty() ? "the end of the formula" : "'" + token + "'";
    if (!token.isEmpty() && (token.charAt(0) < ' ' || token.charAt(0) > '~')) {
      found = String.format("the character U+%04X", token.codePointAt(0));
    }
    String hint =
        switch (token) {
          case "=" -> " (write == to compare)";
          case "&", "and", "AND" -> " (write (a < b) * (c < d) for both of two conditions)";
          case "|", "or", "OR" -> " (write max(a < b, c < d) for either of two conditions)";
          case "%" -> " (write 0.1 for 10%, or 0.1 * N for 10% of the people)";
          default -> "";
        };
    return new FormulaException(offset(), "expected " + what + ", found " + found + hint);
  }
}
