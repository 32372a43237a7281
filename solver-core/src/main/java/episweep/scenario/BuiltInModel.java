package episweep.scenario;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The paper's three epidemics. With mu = r0 gamma, infection happens at the rate mu s i/N h(u). */
public enum BuiltInModel implements Model {
  /** The infected recover at the rate gamma i, and are susceptible again. */
  SI,
  /** The infected recover at the rate gamma i, and stay immune. */
  SIR,
  /** As SIR, but infection leads to an exposed compartment, left at the rate epsilon e. */
  SEIR;

  /** Returns the model of this name, in any letter case; {@code sis} is {@link #SI}. */
  public static Optional<BuiltInModel> named(String name) {
    return switch (name.strip().toLowerCase(Locale.ROOT)) {
      case "si", "sis" -> Optional.of(SI);
      case "sir" -> Optional.of(SIR);
      case "seir" -> Optional.of(SEIR);
      default -> Optional.empty();
    };
  }

  @Override
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public List<String> compartments() {
    return switch (this) {
      case SI -> List.of("s", "i");
      case SIR -> List.of("s", "i", "r");
      case SEIR -> List.of("s", "e", "i", "r");
    };
  }

  @Override
  public boolean uses(Parameter parameter) {
    return parameter != Parameter.EPSILON || this == SEIR;
  }

  @Override
  public Map<String, Double> parameters() {
    return Map.of();
  }

  @Override
  public Optional<String> definition() {
    return Optional.empty();
  }
}
