package episweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import episweep.scenario.Scenario;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;

/**
 * Mangled input is either refused with a place, or gives a sweep whose scenarios decode. For a
 * longer run, set the system property {@code fuzz.rounds}.
 */
class FuzzTest extends SweepFixture {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 250);
  private static final List<String> SPLINTERS =
      List.of(
          ("[ ] { } , ; : - # &a *a <<: ! !!x ? | > % \" ' “ ” ’ \\ \\U \\x ( ) . = 0 9 e e99 e-320 ~"
                  + " NA null sep= --- \n \r \t \0 \u00A0 \uFEFF \uFFFF \uD83D\uDE00 ζ r0 from count")
              .split(" "));

  @Test
  void sweepFiles() {
    fuzz(
        SIRS
            + """
                initial: {r: N * omega}
            grid:
              - &a {model: [si, sirs], population: [10, 20], omega: {from: 0, to: 0.5, count: 3}}
              - zeta: {from: 0.1, to: 100, count: 4, scale: log}
                initial_infected: {from: 1, to: 9, step: 2}
                h_shape: [linear, "exp(-3 * u)"]
            sample: {method: sobol, count: 4, seed: 1, ranges: {r0: {from: 1, to: 2, scale: log}}}
            thresholds: [2%, 0.1]
            """,
        this::read);
  }

  @Test
  void lists() {
    fuzz(
        """
        Title
        ;model;R0;population;initial_infected;z_shape;id\r
        1;seir;1,5;1.000;3;u^2;"a;b"\r
        2;NA;20%;10;10;;x
        """,
        csv -> {
          write("draws.csv", csv);
          return read("scenarios: {file: draws.csv, carry: id}");
        });
  }

  @Test
  void flags() {
    fuzz(
        "r0=1.5,2:3:0.5 zeta={from:\t1,to:\t2,count:\t3} h_shape=min(u,1),cubic policies=true",
        flags -> SweepReader.read(null, List.of(flags.split(" ")), () -> HADOOP));
  }

  private void fuzz(String valid, Function<String, Sweep> reader) {
    assertThat(scenarios(reader.apply(valid))).isNotEmpty();
    SplittableRandom random = new SplittableRandom(7);
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String input = mangle(valid, random);
      try {
        decodeSome(reader.apply(input), random);
      } catch (BadInputException refusal) {
        refused++;
        assertThat(refusal.getMessage().replace(folder + "/", "").lines())
            .as(input)
            .allMatch(
                line -> line.matches("(?s)(sweep\\.yaml|draws\\.csv|--set|\\.\\.\\. and more).*"))
            .noneMatch(line -> line.contains("Exception"));
      } catch (RuntimeException crash) {
        throw new AssertionError(input, crash);
      }
    }
    assertThat(refused).isStrictlyBetween(0, ROUNDS);
  }

  private void decodeSome(Sweep sweep, SplittableRandom random) {
    ScenarioSpace space = space(sweep);
    assertThat(space.size()).isEqualTo(sweep.workload().scenarios());
    LongFunction<Scenario> decoder = space.decoder(HADOOP);
    random.longs(20, 0, space.size()).forEach(i -> assertThat(decoder.apply(i).id()).hasSize(32));
  }

  private static String mangle(String text, SplittableRandom random) {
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
