package episweep.sweep;

import static episweep.sweep.Mangler.ROUNDS;
import static episweep.sweep.Mangler.mangle;
import static org.assertj.core.api.Assertions.assertThat;

import episweep.scenario.Scenario;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;

/** Mangled input is either refused with a place, or gives a sweep whose scenarios decode. */
class FuzzTest extends SweepFixture {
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
  void controlsPricesAndRules() {
    fuzz(
        SIRS
            + """
                  - {from: s, to: r, rate: v * s, cost: round(2 * omega)}
                controls: {v: [0, 0.1]}
                until: (i == 0) + (i > 8)
                final_cost: 9 * floor(i / 9)
            grid: {model: sirs, r0: 2, population: 10, discount_rate: [0, 2%], on: [1, 3]}
            measures: {doses: v * s}
            rules: {late: i > on, both: {u: "if(i < 2, 0, u)", v: 0.1}}
            rule_parameters: {on: 2}
            """,
        this::read);
  }

  @Test
  void stanFilesAndFormulasOfColumns() {
    String fit =
        """
        # num_warmup = 1
        # save_warmup = true
        lp__,energy__,beta,nu,I.1
        -9,9.5,9,0.1,1
        # Adaptation terminated
        -3,3.5,0.6,0.2,2.4
        -4,4.5,0.9,0.3,3
        """;
    String keys = "r0: beta / nu, initial_infected: \"round(I[1])\", carry: energy__, ignore: '*'";
    BiFunction<String, String, Sweep> reader =
        (csv, typed) -> {
          write("draws.csv", csv);
          return read("scenarios: {file: draws.csv, " + typed + "}");
        };
    fuzz(fit, csv -> reader.apply(csv, keys));
    fuzz(keys, typed -> reader.apply(fit, typed));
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
}
