package episweep.sweep;

import static episweep.scenario.Parameter.LABEL;
import static episweep.scenario.Parameter.POPULATION;
import static episweep.scenario.Parameter.R0;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import episweep.scenario.Scenario;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvListTest extends SweepFixture {
  private static final String LIST = "scenarios: draws.csv";
  private static final String CLEAN = "model,r0,q_eff,label\nseir,1.5,0.3,é\nsir,2.125,,007\n";

  private List<Scenario> expected() {
    return scenarios(
        "grid: [{model: seir, r0: 1.5, q_eff: 0.3, label: é}, {r0: 2.125, label: 007}]");
  }

  private List<Scenario> rows(String csv) {
    write("draws.csv", csv);
    return scenarios(LIST);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        "model,r0,q_eff,label\r\nseir,1.5,0.3,é\r\nsir,2.125,,007",
        "model,r0,q_eff,label\rseir,1.5,0.3,é\rsir,2.125,NA,007\r",
        "model;r0;q_eff;label\nseir;1,5;0,3;é\nsir;2,125;;007\n",
        "sep=;\nmodel;r0;q_eff;label\nseir;1.5;30%;é\n;2.125;;007\n",
        "model\tr0\tq_eff\tlabel\nseir\t1,5\t,3\té\n\t2,125\t\t007\n",
        "model,r0,q_eff,label\nseir,\"1,5\",\"0,3\",é\nsir,\"2,125\",,007\n",
        " Model , R0 , Q-eff , LABEL \n SEIR , 15e-1 , .3 , é \n SIR , 2.125 , , \"007\" \n",
        "Draws of R0, June\n\nmodel,r0,q_eff,label,,\n\nseir,1.5,0.3,é,,\n,,,,,\nsir,2.125,,007\n\n",
        "\"\",\"model\",\"r0\",\"q_eff\",\"label\"\n\"1\",\"seir\",1.5,0.3,\"é\"\n\"2\",NA,2.125,NA,\"007\"\n",
        "Unnamed: 0,label,model,r0,q_eff\n0,é,seir,1.5,0.3\n1,007,sir,2.125\n",
        "# seed = 1\nmodel,r0,q_eff,label\n# 0.5, 0.3\nseir,1.5,0.3,é\nsir,2.125,,007\n#\n# done\n"
      })
  void aListAsPeopleSaveIt(String csv) {
    assertThat(rows(csv)).isEqualTo(expected());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void anyUsualEncodingPlainOrCompressed(String charset) throws IOException {
    byte[] bytes = CLEAN.getBytes(Charset.forName(charset));
    write("draws.csv", bytes);
    assertThat(scenarios(LIST)).isEqualTo(expected());

    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(compressed)) {
      out.write(bytes);
    }
    write("draws.csv.gz", compressed.toByteArray());
    assertThat(scenarios(LIST + ".gz")).isEqualTo(expected());
  }

  @Test
  void anEncodingThatWouldBeGarbledIsRefused() {
    write("draws.csv", "r0,label\n1,流行病学\n".getBytes(Charset.forName("GBK")));
    assertThat(refusal(LIST)).startsWith("draws.csv:2: this line is not UTF-8");
    write("draws.csv", "r0,label\n1,Ã©\n2,é\n".getBytes(Charset.forName("windows-1252")));
    assertThat(refusal(LIST)).startsWith("draws.csv:3: this line is not UTF-8");
    write("draws.csv", "r0,label\n1,„Größe ß“\n".getBytes(Charset.forName("windows-1252")));
    assertThat(scenarios(LIST).get(0).text(LABEL)).hasValue("„Größe ß“");
  }

  @Test
  void quotedTextIsKept() {
    assertThat(rows("label,r0\n\"a, \"\"b\"\"\r\nc\",1\n#1,2\n5\" pipe,3\n# 4,4"))
        .map(scenario -> scenario.text(LABEL).orElseThrow())
        .containsExactly("a, \"b\"\nc", "#1", "5\" pipe", "# 4");
  }

  @Test
  void thousandsAreToldFromDecimalsByTheRestOfTheFile() {
    assertThat(values(rows("r0;population\n1,5;10.000\n"), POPULATION)).containsExactly(10_000.0);
    assertThat(values(rows("r0,population\n1.5,\"10,000\"\n"), POPULATION))
        .containsExactly(10_000.0);
    assertThat(values(rows("r0,population\n1.500,10.000\n"), POPULATION)).containsExactly(10.0);
    write("draws.csv", "r0;population\n1,250;10.000\n");
    assertThat(refusal(LIST))
        .contains("1,250 could be 1.25 or 1250", "10.000 could be 10 or 10000");
    assertThat(scenarios("scenarios: {file: draws.csv, decimal: comma}"))
        .isEqualTo(scenarios("grid: {r0: 1.25, population: 10000}"));
  }

  /** A slash stands for a new line. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          r0,q_eff//2,80 => row 3, column q_eff: q_eff must be between 0 and 1, found 80
          r0,zeta/NaN,1 => row 2, column r0: r0 must be a finite number, found "NaN"
          r0,zeta/#DIV,1 => row 2, column r0: r0 must be a finite number
          r0,zeta/2,1/,1 => row 3, column r0: r0 is required
          r0,zetta/2,1 => row 1, column 2: unknown column "zetta"; did you mean zeta?
          ro,zetta/2,1 => row 1, column 1: unknown column "ro"; did you mean r0?
          r0,R0/2,1 => row 1, column 2: r0 is given twice, first in column 1
          r0,zeta/1,5,2 => row 2, column 3: this cell has no name in the header
          r0/1,5 => row 2, column 2: this cell has no name in the header
          r0,label/1,"a/2,b/3,c => row 2: a quote is misplaced or never closed
          r0,label/1,"a/2,"b/3,c => row 2: a quote is misplaced or never closed
          1,2/r0,zeta/3,4 => row 1: this row holds numbers, but stands above the header in row 2
          r0,population,initial_infected/2,10,10/2,10,11 => row 3, column initial_infected: initial_infected must be at most
          r0,h_shape/2,1 - q => row 2, column h_shape: unknown name q
          r0;zeta/1,5;1.250 => row 2, column zeta: zeta is ambiguous: 1.250 could be 1.25 or 1250
          r0,zeta// => there is no row below the header
          / => the file is empty
          """)
  void aMistakeNamesFileRowAndColumn(String csv, String message) {
    write("draws.csv", csv.replace('/', '\n'));
    assertThat(refusal(LIST)).contains("draws.csv: " + message).doesNotContain("sweep.yaml");
  }

  @Test
  void otherColumnsAreIgnoredOrCarried() {
    write("draws.csv", ".draw,lp__,r0,gamma\n01,-3,2,x\n02,-4,2,y\n,-5,2,z");
    List<Scenario> scenarios =
        scenarios("scenarios: {file: draws.csv, carry: .draw, ignore: [lp__, gamma]}");

    assertThat(scenarios).doesNotHaveDuplicates();
    assertThat(scenarios)
        .<Map<String, String>>map(Scenario::carried)
        .containsExactly(Map.of(".draw", "01"), Map.of(".draw", "02"), Map.of());
    assertThat(scenarios("scenarios: {file: draws.csv, ignore: ['*', gamma]}"))
        .hasSize(3)
        .containsOnly(scenarios.get(2));
    assertThat(refusal("scenarios: {file: draws.csv, ignore: ['*', gamma], carry: weight}"))
        .startsWith("sweep.yaml:1: carry: draws.csv has no column \"weight\"");
  }

  @Test
  void aParameterIsNeverDroppedByAccident() {
    write("draws.csv", "r0,gamma,gamma__\n2,0.5,9");
    assertThat(scenarios("scenarios: {file: draws.csv, ignore: gamma__}"))
        .isEqualTo(scenarios("grid: {r0: 2, gamma: 0.5}"));
    assertThat(refusal("scenarios: {file: draws.csv, ignore: gamma__, carry: gamma}"))
        .startsWith("draws.csv: row 1, column 2: gamma is a parameter");
  }

  @Test
  void aListIsCrossedWithTheGrid() {
    write("draws.csv", "r0,population\n2,10\n3,20\n");
    Sweep crossed = read(LIST + "\ngrid: {model: [sir, seir], epsilon: [1, 2]}");
    Sweep spelled =
        read(
            """
            grid:
              - {r0: 2, population: 10, model: [sir, seir], epsilon: [1, 2]}
              - {r0: 3, population: 20, model: [sir, seir], epsilon: [1, 2]}
            """);

    assertThat(scenarios(crossed)).hasSize(6).hasSameElementsAs(scenarios(spelled));
    assertThat(crossed.strata()).isEmpty();
    assertThat(crossed.workload().states()).isEqualTo(spelled.workload().states());
    assertThat(crossed.workload().largest())
        .endsWith("row 3, column population: seir, population 20");
    assertThat(refusal(LIST + "\ngrid: {initial_infected: [1, 11]}"))
        .isEqualTo(
            "draws.csv: row 2: with sweep.yaml:2: initial_infected must be at most the population,"
                + " 10, found 11");
    assertThat(refusal(LIST + "\ngrid: {r0: 1}"))
        .isEqualTo("sweep.yaml:2: r0 is also set by draws.csv; keep one of them");
    assertThat(values(scenarios(LIST, "r0=7"), R0)).containsExactly(7.0, 7.0);
  }

  @Test
  void aTaskCanStartAtAnyRowOfTheStagedCopy() throws Exception {
    int count = 20_000;
    write(
        "draws.csv",
        IntStream.range(0, count)
            .mapToObj(row -> row + ",1 - u,é" + row)
            .collect(joining("\n", "r0,h_shape,id\n", "")));
    ScenarioSpace space = space(read("scenarios: {file: draws.csv, carry: id}"));
    write("draws.csv", "");
    ByteArrayOutputStream sent = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(sent)) {
      out.writeObject(space);
    }
    ScenarioSpace received =
        (ScenarioSpace)
            new ObjectInputStream(new ByteArrayInputStream(sent.toByteArray())).readObject();
    LongFunction<Scenario> decoder = received.decoder(HADOOP);

    assertThat(sent.size()).isLessThan(5_000);
    IntStream.concat(IntStream.range(0, count), new SplittableRandom(1).ints(50, 0, count))
        .forEach(row -> assertThat(decoder.apply(row).carried().get("id")).isEqualTo("é" + row));
    assertThat(decoder.apply(count - 1).toString()).contains("r0=19999 ", "h_shape=1 - u");
  }

  @Test
  void aListThatChangesAfterItWasCheckedIsRefused() {
    write("draws.csv", "r0\n2\n3\n".getBytes(UTF_8));
    Sweep sweep = read(LIST);
    write("draws.csv", "r0\n2\n4\n");
    assertThat(refusal(() -> space(sweep))).startsWith("draws.csv: the file changed");
  }
}
