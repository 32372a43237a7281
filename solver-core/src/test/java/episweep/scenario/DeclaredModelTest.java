package episweep.scenario;

import static episweep.scenario.ExampleModels.scenario;
import static episweep.scenario.ExampleModels.sir;
import static episweep.scenario.ExampleModels.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class DeclaredModelTest {
  @Test
  void theDefinitionIsFixedForEver() {
    assertThat(ExampleModels.named("sir_two_groups").definition())
        .contains(
            """
            compartments: s1, i1, r1, s2, i2, r2
            infected: i1, i2
            prevalence: i1
            remainder: r1
            initial s2: older
            event 1 s1 -> i1: r0 * gamma / N * h * s1 * (i1 + mixing * i2)
            event 1 s2 -> i2: r0 * gamma / N * h * s2 * (i2 + mixing * i1)
            event 1 i1 -> r1: gamma * i1
            event 1 i2 -> r2: gamma * i2
            cost: zeta * (i1 + i2) * u + i1 + severity * i2""");
  }

  @Test
  void theIdFollowsTheMeaningAndNotTheSpacing() {
    String id = scenario(sir().cost("2*i").build(), "r0=2").id();

    assertThat(scenario(sir().cost(" (2.0) * i").build(), "r0=2").id()).isEqualTo(id);
    assertThat(scenario(sir().cost("3*i").build(), "r0=2").id()).isNotEqualTo(id);
  }

  @Test
  void usesOnlyWhatCanMatter() {
    assertThat(sir().build().uses(Parameter.EPSILON)).isFalse();
    assertThat(ExampleModels.named("seirs").uses(Parameter.EPSILON)).isTrue();

    Scenario ownStart = scenario(sir().initial("i", "7").build(), "r0=2 initial_infected=3");
    assertThat(ownStart.has(Parameter.INITIAL_INFECTED)).isFalse();
    assertThat(ownStart.initialInfected()).isEqualTo(7);
  }

  @Test
  void theFirstCompartmentStartsWithEveryoneElse() {
    assertThat(scenario("sir_two_groups", "population=14 older=6 r0=2 initial_infected=2").start())
        .containsExactly(6, 2, 0, 6, 0, 0);
    // 0.145 * 100 is 14.499999999999998 in doubles.
    assertThat(scenario(sir().initial("r", "0.145 * N").build(), "r0=2").start())
        .containsExactly(83, 2, 15);
  }

  static Stream<Arguments> impossibleStarts() {
    return Stream.of(
        arguments(sir().initial("r", "99"), "places 101 people, but the population is 100"),
        arguments(sir().initial("s", "90"), "places 92 people, but the population is 100"),
        arguments(sir().initial("r", "r0 - 3"), "r0 - 3 is -1"),
        arguments(sir().initial("i", "0"), "has nobody in i"));
  }

  @ParameterizedTest
  @MethodSource("impossibleStarts")
  void refusesAnImpossibleStart(DeclaredModel.Builder model, String cause) {
    assertThatExceptionOfType(InvalidScenarioException.class)
        .isThrownBy(() -> scenario(model.build(), "r0=2"))
        .withMessageContaining(cause);
  }

  static Stream<Arguments> mistakes() {
    return Stream.of(
        arguments(
            DeclaredModel.builder("SIS").compartments(List.of("s", "i")), "", "built-in model"),
        arguments(with("s", "i", "h"), "compartments/2", "the name h is taken"),
        arguments(with("s", "i", "s"), "compartments/2", "listed twice"),
        arguments(with("s", "i", "a b"), "compartments/2", "a name is a letter"),
        arguments(with("i", "s"), "compartments/0", "everyone not infected"),
        arguments(with("s", "i"), "events", "must list from 1"),
        arguments(with("s", "i", "r").event("s", "r", "1"), "events", "can never end"),
        arguments(sir().infected(List.of("ii")), "infected/0", "did you mean i?"),
        arguments(sir().parameter("gamma", 1), "parameters/gamma", "built-in parameter"),
        arguments(sir().parameter("exp", 1), "parameters/exp", "a function"),
        arguments(sir().parameter("r", 1), "parameters/r", "a compartment"),
        arguments(sir().parameter("k", Double.NaN), "parameters/k", "finite"),
        arguments(sir().event("r", "x", "1"), "events/2/to", "unknown compartment x"),
        arguments(sir().event("r", "r", "1"), "events/2", "must differ"),
        arguments(sir().event("r", "s", 0, "1"), "events/2/count", "1 or more"),
        arguments(sir().prevalence("s"), "prevalence", "one of the infected"),
        arguments(sir().remainder("i"), "remainder", "one of [s, r]"),
        arguments(sir().initial("r", "s / 2"), "initial/r", "unknown name s"),
        arguments(sir().cost("i +"), "cost", "the end of the formula"));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void pointsAtAMistake(DeclaredModel.Builder model, String path, String cause) {
    assertThatExceptionOfType(InvalidDefinitionException.class)
        .isThrownBy(model::build)
        .withMessageContaining(cause)
        .satisfies(e -> assertThat(String.join("/", e.path())).isEqualTo(path));
  }

  @Test
  void pointsIntoAFormula() {
    assertThatExceptionOfType(InvalidDefinitionException.class)
        .isThrownBy(sir().parameter("omega", 1).event("r", "s", "r * omgea")::build)
        .withMessageContaining("did you mean omega?")
        .satisfies(e -> assertThat(e.path()).containsExactly("events", "2", "rate"))
        .satisfies(e -> assertThat(e.offset()).hasValue(4));
    assertThatExceptionOfType(InvalidDefinitionException.class)
        .isThrownBy(() -> Shape.parse("1 - i * u"))
        .satisfies(e -> assertThat(e.offset()).hasValue(4));
    assertThatExceptionOfType(InvalidDefinitionException.class)
        .isThrownBy(() -> Shape.parse("quadratc"))
        .withMessageContaining("did you mean quadratic?");
  }

  @Test
  void travelsToAnExecutor() throws Exception {
    List<Object> sent =
        List.of(ExampleModels.named("sir_two_groups"), Shape.parse("u" + " + u".repeat(499)));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(sent);
    }
    List<?> received =
        (List<?>) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    Scenario scenario =
        Scenario.builder()
            .model((Model) received.get(0))
            .zShape((Shape) received.get(1))
            .set(Parameter.R0, 2)
            .build();

    assertThat(received).isEqualTo(sent);
    assertThat(scenario.start()).containsExactly(97, 2, 0, 1, 0, 0);
    assertThat(scenario.controls().z(10)).isEqualTo(500);
  }
}
