package episweep.sweep;

import java.util.List;
import java.util.SplittableRandom;

/** Damages valid input at random. For a longer run, set the system property {@code fuzz.rounds}. */
public final class Mangler {
  public static final int ROUNDS = Integer.getInteger("fuzz.rounds", 250);

  private static final List<String> SPLINTERS =
      List.of(
          ("[ ] { } , ; : - # &a *a <<: ! !!x ? | > % \" ' “ ” ’ \\ \\U \\x ( ) . = 0 9 e e99 e-320 ~"
                  + " NA null sep= --- \n \r \t \0 \u00A0 \uFEFF \uFFFF \uD83D\uDE00 ζ r0 from count")
              .split(" "));

  private Mangler() {}

  /** Returns a text after one to three cuts, copies or insertions. */
  public static String mangle(String text, SplittableRandom random) {
    StringBuilder mangled = new StringBuilder(text);
    for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
      int at = random.nextInt(mangled.length());
      int from = random.nextInt(text.length());
      String insert =
          switch (random.nextInt(4)) {
            case 0 -> "";
            case 1 -> text.substring(from, Math.min(text.length(), from + random.nextInt(20)));
            default -> SPLINTERS.get(random.nextInt(SPLINTERS.size()));
          };
      mangled.replace(at, at + random.nextInt(3), insert);
    }
    return mangled.toString();
  }
}
