package episweep.internal.algorithm.builtin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;

final class VectorKernelTest {
  /** HotSpot's default FreqInlineSize. */
  private static final int LONGEST_INLINED = 325;

  @Test
  void theLoopOfSirIsTooLongToBeInlined() {
    StringWriter listing = new StringWriter();
    PrintWriter out = new PrintWriter(listing, true);
    String file = LaneKernel.class.getResource("VectorKernel.class").toString();
    assertEquals(0, ToolProvider.findFirst("javap").orElseThrow().run(out, out, "-c", file));

    Matcher end = Pattern.compile("(?s)void sir\\(.*?(\\d+): return").matcher(listing.toString());
    assertTrue(end.find(), listing.toString());
    int bytes = Integer.parseInt(end.group(1)) + 1;
    assertTrue(bytes > LONGEST_INLINED, bytes + " bytes");
  }
}
