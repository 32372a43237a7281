package episweep.internal.formula;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that was probably meant. */
public final class Suggestions {
  private Suggestions() {}

  /** Says that a word is no known {@code kind}, with the nearest one and the whole choice. */
  public static String unknown(String kind, String word, Collection<String> known) {
    String hint = advice(word, known).map(text -> " (" + text + ")").orElse("");
    return "unknown " + kind + " " + word + hint + "; expected one of " + String.join(", ", known);
  }

  /** Spelling alone would mislead for some usual names: beta is near zeta. */
  private static Optional<String> advice(String word, Collection<String> known) {
    boolean amongParameters = known.contains("gamma");
    if (amongParameters) {
      if (word.equals("beta")) {
        return Optional.of("write r0 * gamma, or declare it as a parameter");
      }
      if (word.equals("t") || word.equals("time")) {
        return Optional.of("a formula cannot depend on time");
      }
    }
    return nearest(word, known).map(name -> "did you mean " + name + "?");
  }

  /** Returns the first of the known names nearest to a word, unless all are far from it. */
  public static Optional<String> nearest(String word, Collection<String> known) {
    return known.stream()
        .min(Comparator.comparingInt(name -> distance(word, name)))
        .filter(name -> 2 * distance(word, name) <= Math.max(word.length(), name.length()));
  }

  /** The fewest insertions, deletions, changes and swaps of neighbours, ignoring letter case. */
  private static int distance(String first, String second) {
    char[] a = first.toLowerCase(Locale.ROOT).toCharArray();
    char[] b = second.toLowerCase(Locale.ROOT).toCharArray();
    int[][] edits = new int[a.length + 1][b.length + 1];
    for (int i = 0; i <= a.length; i++) {
      for (int j = 0; j <= b.length; j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int least = edits[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
        if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
          least = Math.min(least, edits[i - 2][j - 2] + 1);
        }
        edits[i][j] = Math.min(least, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
      }
    }
    return edits[a.length][b.length];
  }
}
