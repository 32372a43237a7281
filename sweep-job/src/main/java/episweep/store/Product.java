package episweep.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;

/** The versions that results are stamped with. */
public final class Product {
  /** The layout of a result folder. A release that raises it must still open every earlier one. */
  public static final int FORMAT_VERSION = 1;

  public static final String VERSION = readVersion();

  private Product() {}

  private static String readVersion() {
    try (InputStream in = Product.class.getResourceAsStream("product.properties")) {
      Properties properties = new Properties();
      properties.load(Objects.requireNonNull(in));
      return Objects.requireNonNull(properties.getProperty("version"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
