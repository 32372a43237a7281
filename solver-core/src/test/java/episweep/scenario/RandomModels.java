package episweep.scenario;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Small seeded scenarios of models with bursts, cycles, groups and several controlled events. */
public final class RandomModels {
  private static final List<String> FACTORS =
      List.of("1", "1", "h", "(1 + z)", "exp(-u * i / N)", "if(i > 2, 0.5 + u, 1)");

  private final Random random;

  private RandomModels(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  public static Scenario draw(long seed) {
    RandomModels models = new RandomModels(seed);
    return ExampleModels.scenario(
        models.model(),
        "population=%s initial_infected=2 levels=%s r0=%s q_eff=%s zeta=%s upsilon=%s gamma=1"
            .formatted(
                5 + models.random.nextInt(3),
                2 + models.random.nextInt(4),
                models.between(0.5, 3),
                models.between(0.3, 1),
                models.between(0, 2),
                models.between(0, 0.2)));
  }

  private DeclaredModel model() {
    boolean exposed = random.nextBoolean();
    boolean secondGroup = random.nextInt(4) == 0;
    List<String> main = new ArrayList<>(exposed ? List.of("e", "i", "r") : List.of("i", "r"));
    if (random.nextInt(3) == 0) {
      main.add("v");
    }
    List<String> all = new ArrayList<>(main);
    all.addAll(secondGroup ? List.of("a", "b") : List.of());
    Collections.shuffle(all, random);
    all.add(0, "s");
    main.add(0, "s");
    DeclaredModel.Builder builder =
        DeclaredModel.builder("random")
            .compartments(all)
            .infected(all.stream().filter(List.of("e", "i", "b")::contains).toList())
            .remainder("r")
            .event("s", exposed ? "e" : "i", "r0 * s * i / N * h")
            .event("i", "r", "i * " + factor());
    if (exposed) {
      builder.event("e", "i", "e * " + factor());
    }
    if (secondGroup) {
      builder
          .initial("a", "2")
          .event("a", "b", "a * (i + b) / N * h")
          .event("b", "a", "b * " + between(0.5, 2));
    }
    // Half of the models have only events that the pass over lines can take.
    boolean forwards = random.nextBoolean();
    for (int extra = random.nextInt(4); extra > 0; extra--) {
      String from = forwards ? "s" : main.get(random.nextInt(main.size()));
      String to = main.get(random.nextInt(main.size()));
      if (!from.equals(to)) {
        String rate = between(0.02, 0.3) + " * " + from + " * " + factor();
        builder.event(from, to, 1 + random.nextInt(2), rate);
      }
    }
    return random.nextBoolean()
        ? builder.build()
        : builder.cost("0.1 + i^1.5 + zeta * u^2 + upsilon * z * max(s - 1, r)").build();
  }

  private String factor() {
    String factor = FACTORS.get(random.nextInt(FACTORS.size()));
    return factor.equals("h") ? "(0.3 + h)" : factor;
  }

  private double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }
}
