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
  private static final char INVALID = 0xFFFD;
  private static final int LONGEST_WESTERN_RUN = 4;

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
      checkWestern(bytes, file);
      return Charset.forName("windows-1252");
    }
  }

  /**
   * Nearly any bytes can be read as Windows-1252, so refuse those that it would garble: UTF-8
   * letters mixed with other bytes, and the long runs of high bytes of other scripts' code pages.
   */
  private static void checkWestern(Bytes bytes, Place file) throws IOException {
    try (Reader text = new InputStreamReader(bytes.open(), UTF_8)) {
      char[] buffer = new char[1 << 16];
      int line = 1;
      int firstInvalid = 0;
      int run = 0;
      boolean garbled = false;
      for (int count = text.read(buffer); count > 0; count = text.read(buffer)) {
        for (int i = 0; i < count; i++) {
          char c = buffer[i];
          line += c == '\n' ? 1 : 0;
          firstInvalid = firstInvalid == 0 && c == INVALID ? line : firstInvalid;
          run = c < 0x80 ? 0 : run + (c == INVALID ? 1 : 2);
          garbled |= run > LONGEST_WESTERN_RUN || isCommonInUtf8(c);
          if (garbled && firstInvalid > 0) {
            throw new Mistake(
                new Place(file.source(), firstInvalid, 0),
                "this line is not UTF-8, and the file is not Windows-1252; save it as UTF-8");
          }
        }
      }
    }
  }

  /** Latin and Greek letters and punctuation, whose bytes Western text does not form by chance. */
  private static boolean isCommonInUtf8(char c) {
    return (c >= 0x80 && c < 0x180) || (c >= 'α' && c <= 'ω') || (c >= '‐' && c <= '€');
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
