package episweep.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class HeadlineTest {
  private static String words(Headline headline) {
    return String.join(" ", headline.sentences());
  }

  private static List<Headline.Tally> u(long decided, long monotone, long constant) {
    return List.of(new Headline.Tally("u", decided, monotone, constant));
  }

  @Test
  void aControlThatMovesNoRateIsNotCalledConstant() {
    assertThat(words(new Headline(2, u(0, 0, 0), 2, 2, 0, 0, 0)))
        .contains("nothing to decide about u in all 2")
        .doesNotContain("constant", "monotone", "best single");
    assertThat(words(new Headline(5, u(3, 3, 1), 5, 2, 0.5, 0, 0)))
        .contains("about u in 2 of 5", "every prevalence, in 1 of 3");
  }

  @Test
  void aFurtherControlIsDescribedInTheTermsOfU() {
    List<Headline.Tally> both = List.of(u(4, 4, 0).get(0), new Headline.Tally("v", 4, 2, 1));
    assertThat(words(new Headline(4, both, 4, 0, 0.5, 0, 0)))
        .containsSubsequence("The control v is monotone in 2 of 4", "and constant in 1 of 4");
  }

  @Test
  void oneCounterexampleInAMillionIsNotRoundedAway() {
    assertThat(
            words(
                new Headline(1_000_000, u(1_000_000, 999_999, 1), 1_000_000, 500_000, 0.31, 0, 0)))
        .contains("999,999 of 1,000,000 scenarios (over 99.9%)", "tightens somewhere in 1.")
        .contains("(under 0.1%)", "31.0% more than the optimum", "No scenario failed");
  }

  @Test
  void whatIsUnknownOrUnboundedIsSaidToBe() {
    assertThat(words(new Headline(2, u(2, 2, 0), 0, 0, 0, 0, 0))).contains("baselines: false");
    assertThat(words(new Headline(2, u(2, 2, 0), 2, 0, Double.POSITIVE_INFINITY, 1, 0)))
        .contains("over 1e308 times the optimum", "above 1e308 in 1 of 2");
    assertThat(words(new Headline(0, u(0, 0, 0), 0, 0, 0, 0, 3)))
        .contains("nothing to draw", "3 scenarios failed");
  }
}
