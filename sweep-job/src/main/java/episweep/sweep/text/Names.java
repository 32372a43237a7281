package episweep.sweep.text;

import episweep.text.Spelling;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Matches a name however it is spelled: {@code Q-eff} is {@code q_eff}, and ζ is {@code zeta}. */
public final class Names {
  /** The letters from U+03B1 on. The second sigma is the final one. */
  private static final List<String> GREEK =
      List.of(
          ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi"
                  + " rho sigma sigma tau upsilon phi chi psi omega")
              .split(" "));

  private static final int LONGEST_COMPARED = 64;

  private Names() {}

  /** Returns the name that was meant: one equal to the text, or else the only one spelled alike. */
  public static Optional<String> match(String typed, Collection<String> names) {
    if (names.contains(typed)) {
      return Optional.of(typed);
    }
    String folded = fold(typed);
    List<String> alike = names.stream().filter(name -> fold(name).equals(folded)).toList();
    return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
  }

  /**
   * Returns the name that was meant.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static String choose(String what, String typed, Collection<String> names) {
    return match(typed, names)
        .orElseThrow(() -> new IllegalArgumentException(unknown(what, typed, names)));
  }

  /** Says that a name is unknown, which is nearest if any is near, and which are allowed. */
  public static String unknown(String what, String typed, Collection<String> names) {
    return "unknown "
        + what
        + " "
        + Mistake.quote(typed)
        + nearest(typed, names).map(name -> "; did you mean " + name + "?").orElse(".")
        + " Allowed: "
        + String.join(", ", names);
  }

  /** Returns the text without spaces at its ends, non-breaking and invisible ones included. */
  public static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isBlank(text.charAt(from))) {
      from++;
    }
    while (to > from && isBlank(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  /** Splits at the commas that are not inside a formula's parentheses. */
  public static List<String> splitAtCommas(String text) {
    List<String> items = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (c == ',' && depth == 0) {
        items.add(text.substring(start, i));
        start = i + 1;
      }
    }
    items.add(text.substring(start));
    return items;
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF));
  }

  /** Returns whether a {@linkplain #fold folded} name is that of a Greek letter. */
  public static boolean isGreekLetter(String folded) {
    return GREEK.contains(folded);
  }

  /** Returns what all spellings of a name have in common. */
  public static String fold(String name) {
    boolean ascii = name.chars().allMatch(c -> c < 0x80);
    String plain = ascii ? name : Normalizer.normalize(name, Normalizer.Form.NFKC);
    StringBuilder folded = new StringBuilder();
    for (char c : plain.toLowerCase(Locale.ROOT).toCharArray()) {
      if (c >= 'α' && c <= 'ω') {
        folded.append(GREEK.get(c - 'α'));
      } else if (!isSeparator(c)) {
        folded.append(c);
      }
    }
    return folded.toString();
  }

  /** R turns the spaces and hyphens of a column's name into points. */
  private static boolean isSeparator(char c) {
    return isBlank(c) || c == '_' || c == '.' || Character.getType(c) == Character.DASH_PUNCTUATION;
  }

  private static Optional<String> nearest(String typed, Collection<String> names) {
    String folded = fold(typed);
    if (folded.isEmpty() || folded.length() > LONGEST_COMPARED) {
      return Optional.empty();
    }
    List<String> known = List.copyOf(names);
    List<String> folds = known.stream().map(Names::fold).toList();
    return Spelling.nearest(folded, folds)
        .or(
            () ->
                folds.stream()
                    .filter(f -> f.startsWith(folded) || folded.startsWith(f))
                    .findFirst())
        .map(fold -> known.get(folds.indexOf(fold)));
  }
}
