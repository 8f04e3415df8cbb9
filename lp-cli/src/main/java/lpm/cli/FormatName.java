package lpm.cli;

import java.util.Locale;
import lpm.io.Format;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The formats that {@code --from} and {@code --to} take. */
final class FormatName implements ITypeConverter<Format> {
  @Override
  public Format convert(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "mps", "free-mps" -> Format.MPS;
      case "fixed-mps" -> Format.FIXED_MPS;
      case "lp" -> Format.LP;
      default ->
          throw new TypeConversionException("expected mps, fixed-mps or lp, not `" + name + "`");
    };
  }
}
