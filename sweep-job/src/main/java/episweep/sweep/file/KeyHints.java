package episweep.sweep.file;

import episweep.sweep.text.Names;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Says which parameter an unknown name may mean. Spelling alone would mislead, since beta is near
 * zeta and I0 near r0, so the usual names of epidemiology are looked up first.
 */
public final class KeyHints {
  /**
   * A quantity that the field knows by other names.
   *
   * @param formula gives the parameter from the quantity, which stands as %s
   */
  private record UsualName(String meaning, String key, String formula, String names) {
    boolean covers(String folded) {
      return Stream.of(names.split(" ")).map(Names::fold).anyMatch(folded::equals);
    }
  }

  private static final List<UsualName> USUAL =
      List.of(
          new UsualName(
              "the transmission rate",
              "r0",
              "%s / gamma",
              "beta beta0 transmission transmission_rate contact_rate infection_rate"),
          new UsualName(
              "the basic reproduction number",
              "r0",
              "%s",
              "R R_naught R_nought R_zero reproduction_number basic_reproduction_number"),
          new UsualName(
              "the reproduction number with no control and nobody immune",
              "r0",
              "%s",
              "Rt Re R_eff"),
          new UsualName(
              "the number of people", "population", "%s", "N N0 N_pop pop_size population_size"),
          new UsualName(
              "the number infected at the start (for a share, use initial_prevalence)",
              "initial_infected",
              "round(%s)",
              "I0 I_init init_I initial_I init_infected initial_cases initial_infections"),
          new UsualName(
              "the recovery rate", "gamma", "%s", "nu recovery recovery_rate removal_rate"),
          new UsualName(
              "the mean infectious period",
              "gamma",
              "1 / %s",
              "infectious_period infectious_time recovery_time D_inf T_inf gamma_inv inv_gamma"),
          new UsualName(
              "the incubation rate", "epsilon", "%s", "sigma kappa incubation_rate latent_rate"),
          new UsualName(
              "the mean latent period",
              "epsilon",
              "1 / %s",
              "latent_period latent_time incubation incubation_period incubation_time T_inc"),
          new UsualName("the effectiveness of control", "q_eff", "%s", "q efficacy effectiveness"));

  /** Folded names for a fixed end, which no parameter gives. */
  private static final List<String> DEADLINES =
      List.of("horizon", "timehorizon", "deadline", "tmax", "tend", "maxtime", "endtime");

  private KeyHints() {}

  /**
   * Returns advice, as a sentence that starts in lower case.
   *
   * @param column whether the name heads a column, from which a formula can give the parameter
   */
  static Optional<String> advice(String typed, Collection<String> keys, boolean column) {
    String name = Names.trim(typed);
    // Samplers write the elements of a vector as R[1] or R.1.
    String stem = Names.fold(name.replaceFirst("(\\[[\\d, ]+]|(\\.\\d+)+)$", ""));
    if (!column && DEADLINES.contains(stem)) {
      return Optional.of(
          "there is no fixed deadline, but discount_rate gives an end at a random time, with mean 1 / discount_rate.");
    }
    Optional<UsualName> usual = USUAL.stream().filter(u -> u.covers(stem)).findFirst();
    if (usual.isEmpty()) {
      return misspelled(Names.fold(name), keys).map(key -> "did you mean " + key + "?");
    }
    String key = usual.get().key();
    String formula = usual.get().formula().formatted(inFormula(name));
    String remedy;
    if (column) {
      remedy =
          "write "
              + key
              + ": "
              + (formula.matches("[\\w/(). ]+") ? formula : '"' + formula + '"')
              + " under scenarios";
    } else {
      remedy =
          formula.contains("/") ? "give " + key + ", which is " + formula : "it is called " + key;
    }
    return Optional.of("if that is " + usual.get().meaning() + ", " + remedy + ".");
  }

  /** Returns a column's name as a formula must spell it. */
  public static String inFormula(String column) {
    return column.matches("[\\p{L}_][\\p{L}\\w.]*(\\[[\\d, ]+])?") ? column : '`' + column + '`';
  }

  /** Returns the key that a name is one slip away from, or begins as. */
  private static Optional<String> misspelled(String folded, Collection<String> keys) {
    if (Names.isGreekLetter(folded) || folded.length() < 2) {
      return Optional.empty();
    }
    return keys.stream()
        .filter(key -> isAlike(folded, Names.fold(key)))
        .min(Comparator.comparingInt(key -> difference(folded, Names.fold(key))));
  }

  private static boolean isAlike(String typed, String key) {
    int shorter = Math.min(typed.length(), key.length());
    if ((typed.startsWith(key) && shorter > 1) || (key.startsWith(typed) && shorter > 2)) {
      return true;
    }
    int longer = Math.max(typed.length(), key.length());
    // In a short name, another first letter makes another name.
    boolean sameStart = typed.regionMatches(0, key, 0, 1);
    int allowed = sameStart ? Math.min(longer / 2, Math.max(2, longer / 4)) : longer > 4 ? 1 : 0;
    return difference(typed, key) <= allowed;
  }

  /** Returns how much of the longer name is left without the start and the end that both share. */
  private static int difference(String a, String b) {
    int shorter = Math.min(a.length(), b.length());
    int start = 0;
    while (start < shorter && a.charAt(start) == b.charAt(start)) {
      start++;
    }
    int end = 0;
    while (start + end < shorter
        && a.charAt(a.length() - 1 - end) == b.charAt(b.length() - 1 - end)) {
      end++;
    }
    return Math.max(a.length(), b.length()) - start - end;
  }
}
