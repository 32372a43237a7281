package episweep.policy;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import episweep.policy.Policy.Table.Entry;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PolicyTest {
  @Test
  void aTableRefusesNaN() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Entry(List.of(1.0), Map.of("u", Double.NaN)))
        .withMessageContaining("NaN");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Entry(List.of(Double.NaN), Map.of("u", 1.0)))
        .withMessageContaining("NaN");
  }

  @Test
  void aTableRefusesTwoActionsForOneValue() {
    List<Entry> entries =
        List.of(
            new Entry(List.of(0.0), Map.of("u", 0.0)), new Entry(List.of(-0.0), Map.of("u", 1.0)));

    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Policy.Table(List.of("i"), entries))
        .withMessageContaining("listed twice");
  }
}
