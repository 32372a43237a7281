package episweep.sweep.yaml;

import episweep.sweep.text.Mistakes;
import episweep.sweep.text.Place;

/**
 * Undoes what word processors and web pages do to YAML: curly quotes around a value become
 * straight, and tabs and unusual spaces between values become plain spaces. Text in quotes is left
 * alone, and no character changes its line or column.
 */
final class Typography {
  private static final String CURLY_DOUBLE = "“”„«»";
  private static final String CURLY_SINGLE = "‘’‚";

  /** How many brackets and braces are open. Inside them indentation means nothing. */
  private int depth;

  private Typography() {}

  /** Returns the text tidied, and notes each line that is indented with a tab. */
  static String tidy(String text, String source, Mistakes mistakes) {
    Typography typography = new Typography();
    StringBuilder tidied = new StringBuilder(text.length() + 1);
    int number = 0;
    for (String line : (Iterable<String>) text.lines()::iterator) {
      number++;
      String content = line.stripLeading();
      boolean tabbed = line.lastIndexOf('\t', line.length() - content.length() - 1) >= 0;
      if (tabbed && typography.depth == 0 && !content.isEmpty() && !content.startsWith("#")) {
        mistakes.add(
            new Place(source, number, 0), "this line is indented with a tab; YAML needs spaces");
      }
      tidied.append(typography.tidy(line.toCharArray())).append('\n');
    }
    return tidied.toString();
  }

  private char[] tidy(char[] line) {
    boolean valueMayStart = true;
    for (int i = 0; i < line.length; i++) {
      char c = line[i];
      if (isSpace(c)) {
        line[i] = ' ';
      } else if (c == '#' && (i == 0 || line[i - 1] == ' ')) {
        break;
      } else if (valueMayStart && (c == '"' || c == '\'' || isCurly(c))) {
        i = endOfQuoted(line, i);
        valueMayStart = false;
      } else if ((c == '[' || c == '{') && (valueMayStart || depth > 0)) {
        depth++;
        valueMayStart = true;
      } else if ((c == ']' || c == '}') && depth > 0) {
        depth--;
        valueMayStart = false;
      } else if (c == '&' && valueMayStart) {
        while (i + 1 < line.length && !isSpace(line[i + 1])) {
          i++;
        }
      } else {
        boolean spaceFollows = i + 1 == line.length || isSpace(line[i + 1]);
        valueMayStart =
            (c == ',' && depth > 0)
                || (c == ':' && (spaceFollows || depth > 0))
                || (c == '-' && spaceFollows && valueMayStart);
      }
    }
    return line;
  }

  /** Returns where the quoted text that starts here ends, having straightened its quotes. */
  private static int endOfQuoted(char[] line, int start) {
    char opening = line[start];
    boolean single = opening == '\'' || CURLY_SINGLE.indexOf(opening) >= 0;
    char straight = single ? '\'' : '"';
    String curly = single ? CURLY_SINGLE : CURLY_DOUBLE;
    line[start] = straight;
    int firstCurly = -1;
    for (int i = start + 1; i < line.length; i++) {
      boolean doubled = line[i] == '\'' && i + 1 < line.length && line[i + 1] == '\'';
      if (single ? doubled : line[i] == '\\') {
        i++;
      } else if (line[i] == straight) {
        return i;
      } else if (firstCurly < 0 && curly.indexOf(line[i]) >= 0 && endsValue(line, i + 1)) {
        firstCurly = i;
        if (opening != straight) {
          break;
        }
      }
    }
    if (firstCurly < 0) {
      return line.length;
    }
    line[firstCurly] = straight;
    return firstCurly;
  }

  /** Tells a closing quote from an apostrophe by what follows it. */
  private static boolean endsValue(char[] line, int from) {
    int next = from;
    while (next < line.length && isSpace(line[next])) {
      next++;
    }
    return next == line.length || ",:]}#".indexOf(line[next]) >= 0;
  }

  private static boolean isCurly(char c) {
    return CURLY_DOUBLE.indexOf(c) >= 0 || CURLY_SINGLE.indexOf(c) >= 0;
  }

  private static boolean isSpace(char c) {
    return c == '\t' || Character.isSpaceChar(c);
  }
}
