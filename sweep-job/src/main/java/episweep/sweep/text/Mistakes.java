package episweep.sweep.text;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Gathers mistakes, so that the user sees all of them at once. */
public final class Mistakes {
  /** The most that are listed. Reading stops at the next. */
  public static final int MOST = 25;

  private final Map<String, Mistake> byMessage = new LinkedHashMap<>();
  private boolean more;

  private Mistakes() {}

  /**
   * Returns what a reading gives, provided that it finds no mistake.
   *
   * @param refusal makes the exception to throw otherwise, from a message with one mistake a line
   */
  public static <T> T gather(
      Function<Mistakes, T> reading, Function<String, ? extends RuntimeException> refusal) {
    Mistakes mistakes = new Mistakes();
    try {
      Optional<T> result = mistakes.attempt(() -> reading.apply(mistakes));
      mistakes.stopIfAny();
      return result.orElseThrow();
    } catch (Stop stop) {
      throw refusal.apply(mistakes.message());
    }
  }

  /** Notes a mistake. */
  public void add(Mistake mistake) {
    String message = String.valueOf(mistake.getMessage());
    if (byMessage.size() == MOST && !byMessage.containsKey(message)) {
      more = true;
      throw new Stop();
    }
    byMessage.putIfAbsent(message, mistake);
  }

  /** Notes a mistake. */
  public void add(Place place, String cause) {
    add(new Mistake(place, cause));
  }

  /** Returns the result of a step, or notes its mistake and returns none. */
  public <T> Optional<T> attempt(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (Mistake mistake) {
      add(mistake);
      return Optional.empty();
    }
  }

  /** Runs a step and notes its mistake, if it has one. */
  public void check(Runnable step) {
    try {
      step.run();
    } catch (Mistake mistake) {
      add(mistake);
    }
  }

  /** Returns how many there are so far. */
  public int count() {
    return byMessage.size();
  }

  /** Ends the reading if anything is wrong, where going on would only report its consequences. */
  public void stopIfAny() {
    if (!byMessage.isEmpty()) {
      throw new Stop();
    }
  }

  private String message() {
    return byMessage.values().stream()
        .sorted(Comparator.comparingInt(m -> m.line() == 0 ? Integer.MAX_VALUE : m.line()))
        .map(Mistake::getMessage)
        .collect(joining("\n", "", more ? "\n... and more; these are the first " + MOST : ""));
  }

  private static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1;

    Stop() {
      super(null, null, false, false);
    }
  }
}
