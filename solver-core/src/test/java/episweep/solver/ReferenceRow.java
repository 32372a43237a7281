package episweep.solver;

import static java.nio.charset.StandardCharsets.UTF_8;

import episweep.scenario.BuiltInModel;
import episweep.scenario.Parameter;
import episweep.scenario.Scenario;
import episweep.scenario.Shape;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A row of reference/summaries.csv: a scenario and its summary, found in 60-digit arithmetic. */
public record ReferenceRow(Map<String, String> cells) {
  public static List<ReferenceRow> all() throws IOException {
    try (InputStream in = ReferenceRow.class.getResourceAsStream("/reference/summaries.csv")) {
      List<String[]> lines =
          new String(in.readAllBytes(), UTF_8).lines().map(line -> line.split(",", -1)).toList();
      return lines.stream().skip(1).map(line -> of(lines.get(0), line)).toList();
    }
  }

  private static ReferenceRow of(String[] header, String[] line) {
    Map<String, String> cells = new HashMap<>();
    for (int column = 0; column < header.length; column++) {
      if (!line[column].isEmpty()) {
        cells.put(header[column], line[column]);
      }
    }
    return new ReferenceRow(cells);
  }

  public boolean has(String column) {
    return cells.containsKey(column);
  }

  public double number(String column) {
    return Double.parseDouble(cells.get(column));
  }

  public long count(String column) {
    return Long.parseLong(cells.get(column));
  }

  public Scenario scenario() {
    Scenario.Builder builder =
        Scenario.builder()
            .model(BuiltInModel.named(cells.get("model")).orElseThrow())
            .hShape(Shape.parse(cells.get("h_shape")))
            .zShape(Shape.parse(cells.get("z_shape")));
    for (Parameter parameter : Parameter.values()) {
      if (parameter.kind().isNumber() && has(parameter.key())) {
        builder.set(parameter, number(parameter.key()));
      }
    }
    return builder.build();
  }

  @Override
  public String toString() {
    return scenario().toString();
  }
}
