package episweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import episweep.scenario.Parameter;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sweep files as people save and type them. */
class TypedSweepTest extends SweepFixture {
  private static final String CLEAN =
      """
      grid:
        model: seir
        population: 1000
        r0: [0.5, 2]
        q_eff: 0.3
        zeta: 4
        label: café, 007
      """;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-32LE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "windows-1252, false"
  })
  void anyUsualEncodingAndLineEnd(String charset, boolean marked) {
    for (String end : List.of("\n", "\r\n", "\r")) {
      String text = (marked ? "\uFEFF" : "") + CLEAN.strip().replace("\n", end);
      String file = write("saved.yaml", text.getBytes(Charset.forName(charset)));
      assertThat(scenarios(SweepReader.read(file, List.of(), () -> HADOOP)))
          .isEqualTo(scenarios(CLEAN));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          grid: => GRID :
          r0: => R0:
          r0: => R₀:
          q_eff => Q-eff
          q_eff => q eff
          zeta => ζ
          seir => SEIR
          seir => ‘seir’
          1000 => 1E+03
          1000 => 1000.0
          1000 => 1_000
          1000 => '1000'
          0.3 => 30%
          0.3 => 30 %
          0.3 => .3
          0.3 => “0.3”
          0.3 => +3e-1
          [0.5, 2] => [0.5,2]
          [0.5, 2] => [“0.5”, "2",]
          café, 007 => “café, 007”
          café, 007 => "café, 007”
          zeta: 4 => zeta:\t4\t# four
          zeta: 4 => zeta:\u00A04
          zeta: 4 => <<: {zeta: 4, r0: 9}
          """)
  void anotherSpellingGivesTheSameScenarios(String clean, String typed) {
    assertThat(CLEAN).contains(clean);
    assertThat(scenarios(CLEAN.replace(clean, typed))).isEqualTo(scenarios(CLEAN));
  }

  @Test
  void jsonMayBeIndentedWithTabs() {
    assertThat(scenarios("{\n\t\"grid\": {\n\t\t\"r0\":[1,5], \"label\": null\n\t}\n}"))
        .isEqualTo(scenarios("grid: {r0: [1, 5]}"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"007", "1e3", "no", "it’s “so”", "1,5", "NA", "a (b", "x # y"})
  void aLabelStaysAsTyped(String label) {
    for (String typed :
        List.of("'" + label + "'", label.contains("#") ? '"' + label + '"' : label)) {
      assertThat(scenarios("grid:\n  r0: 2\n  label: " + typed).get(0).text(Parameter.LABEL))
          .hasValue(label);
    }
  }
}
