package lpm.cli;

import java.nio.file.Path;

/** The inputs that the tests of answers share. */
public final class Models {
  private static final Path FOLDER = Lpm.ROOT.resolve("lp-cli/src/test/resources/models");

  public static final Path SHIP = named("ship");
  public static final Path BLEND = named("blend");
  public static final Path PACK = named("pack");
  public static final Path HOSTILE = named("hostile");
  public static final Path WIDE = named("wide");
  public static final Path ENDLESS = named("endless");
  public static final Path SLOW_CONFLICT = named("slow-conflict");

  private Models() {}

  public static Path named(String name) {
    return FOLDER.resolve(name + ".lpm");
  }

  public static Path trust(String file) {
    return Lpm.ROOT.resolve("samples/trust/" + file);
  }

  public static Path textbook(String name) {
    return Lpm.ROOT.resolve("samples/textbook/" + name + ".lp");
  }
}
