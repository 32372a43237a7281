package episweep.sweep.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.HexFormat;

/** Tells how a text file was saved. */
public final class Encodings {
  private static final int HEAD = 1024;
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  /** Bytes that can be read more than once. */
  public interface Bytes {
    /** Starts again from the first byte. */
    InputStream open() throws IOException;
  }

  private Encodings() {}

  /**
   * Returns UTF-32 or UTF-16 where a byte-order mark or the zero bytes say so, UTF-8 if every byte
   * is valid as that, and otherwise Windows-1252.
   */
  public static Charset detect(Bytes bytes, Place file) throws IOException {
    byte[] head;
    try (InputStream in = bytes.open()) {
      head = in.readNBytes(HEAD);
    }
    String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
    if (start.equals("504b0304") || start.equals("d0cf11e0")) {
      throw new Mistake(
          file, "this is a workbook, a document or an archive; save it as plain text");
    }
    if (start.equals("fffe0000") || start.equals("0000feff")) {
      return Charset.forName(start.startsWith("ff") ? "UTF-32LE" : "UTF-32BE");
    }
    if (start.startsWith("fffe") || isMostlyZero(head, 1)) {
      return UTF_16LE;
    }
    if (start.startsWith("feff") || isMostlyZero(head, 0)) {
      return UTF_16BE;
    }
    if (start.startsWith("efbbbf")) {
      return UTF_8;
    }
    try (Reader text = reader(bytes.open(), UTF_8)) {
      text.transferTo(Writer.nullWriter());
      return UTF_8;
    } catch (CharacterCodingException notUtf8) {
      return Charset.forName("windows-1252");
    }
  }

  /** Returns the text after any byte-order mark. Reading fails at bytes that are no character. */
  public static BufferedReader reader(InputStream bytes, Charset charset) throws IOException {
    BufferedReader text = new BufferedReader(new InputStreamReader(bytes, charset.newDecoder()));
    text.mark(1);
    if (text.read() != BYTE_ORDER_MARK) {
      text.reset();
    }
    return text;
  }

  private static boolean isMostlyZero(byte[] head, int parity) {
    int zeros = 0;
    for (int i = parity; i < head.length; i += 2) {
      zeros += head[i] == 0 ? 1 : 0;
    }
    return zeros > head.length / 4;
  }
}
