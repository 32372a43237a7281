package episweep.sweep.list;

import episweep.sweep.file.KeyHints;
import episweep.sweep.space.Key;
import episweep.sweep.text.Mistake;
import episweep.sweep.text.Names;
import episweep.sweep.text.Place;
import episweep.text.TypedFormula;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A parameter as {@code scenarios} gives it: the name of a column, or a formula of columns.
 *
 * <p>Columns have names that other formulas could not use, such as R[1], beta.2 and ω. So each is
 * replaced by a plain name before the formula is parsed.
 */
record ColumnFormula(Key key, String text, Place place) {
  /** A number, a function, or the name of a column: in backquotes (group 1) or bare (group 2). */
  private static final Pattern WORD =
      Pattern.compile(
          "(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?|\\w++\\s*+\\("
              + "|`([^`]++)`|([\\p{L}_.][\\p{L}\\p{N}_.]*+(?:\\[[^]]*+])?)");

  /**
   * A formula whose columns have been found.
   *
   * @param columns by the name that each has in the formula
   */
  record Bound(TypedFormula formula, Map<String, ListColumn> columns) {}

  /** Returns whether this may use a column, whatever the header holds. */
  boolean mayName(String column) {
    return text.equals(column)
        || names().anyMatch(name -> meant(name, List.of(column)).isPresent());
  }

  private Stream<String> names() {
    return WORD.matcher(text).results().flatMap(word -> name(word).stream());
  }

  private static Optional<String> name(MatchResult word) {
    return Optional.ofNullable(word.group(1) == null ? word.group(2) : word.group(1));
  }

  /** Returns the column that this merely renames, if that is all that it does. */
  Optional<String> renamed(Collection<String> header) {
    String name = text.replaceFirst("^`([^`]+)`$", "$1");
    // Spelled loosely, a - b would be the column ab.
    boolean oneWord = names().toList().equals(List.of(name));
    return oneWord ? meant(name, header) : Optional.of(name).filter(header::contains);
  }

  /** Parses the formula. {@code columns} gives the column of each name in the header. */
  Bound bind(String file, Collection<String> header, Function<String, ListColumn> columns) {
    if (!key.kind().isNumber()) {
      throw new Mistake(
          place, key.name() + " takes the name of a column: " + lacks(file, text, header));
    }
    Map<String, ListColumn> used = new LinkedHashMap<>();
    StringBuilder plain = new StringBuilder();
    Matcher words = WORD.matcher(text);
    while (words.find()) {
      String typed = name(words).orElse(null);
      if (typed != null) {
        ListColumn column =
            columns.apply(
                meant(typed, header)
                    .orElseThrow(() -> new Mistake(place, lacks(file, typed, header))));
        String name = column.name().replaceAll("\\W|^\\d", "_");
        while (!used.computeIfAbsent(name, free -> column).equals(column)) {
          name += "_";
        }
        words.appendReplacement(plain, " " + name + " ");
      }
    }
    try {
      return new Bound(TypedFormula.parse(words.appendTail(plain).toString(), used.keySet()), used);
    } catch (IllegalArgumentException e) {
      throw new Mistake(place, key.name() + ": " + e.getMessage());
    }
  }

  /** Says that a file has no such column, and which it has. */
  static String lacks(String file, String name, Collection<String> header) {
    int shown = 30;
    List<String> names = header.stream().limit(shown).map(KeyHints::inFormula).toList();
    return "%s has no column %s. It has %s%s"
        .formatted(
            file,
            Mistake.quote(name),
            String.join(", ", names),
            header.size() > shown ? " and more" : "");
  }

  /** Finds a column however it is spelled. Stan prints R[1,2] and writes it to files as R.1.2. */
  private static Optional<String> meant(String typed, Collection<String> header) {
    if (header.contains(typed)) {
      return Optional.of(typed);
    }
    List<String> same = header.stream().filter(name -> dotted(name).equals(dotted(typed))).toList();
    List<String> alike =
        same.isEmpty()
            ? header.stream().filter(name -> loosely(name).equals(loosely(typed))).toList()
            : same;
    return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
  }

  private static String dotted(String name) {
    return name.replace('[', '.').replace(',', '.').replace("]", "").replace(" ", "");
  }

  /** Indices stay apart, so that R.1.12 is not R.11.2. */
  private static String loosely(String name) {
    return Names.fold(dotted(name).replaceAll("(?<=\\d)[._](?=\\d)", ","));
  }
}
