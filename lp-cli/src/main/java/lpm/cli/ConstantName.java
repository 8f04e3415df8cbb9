package lpm.cli;

import java.util.List;
import java.util.Locale;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a constant such as {@code BIG_M} from its spelling on the command line, {@code big-m}. */
abstract class ConstantName<T extends Enum<T>> implements ITypeConverter<T> {
  private final List<T> constants;

  ConstantName(List<T> constants) {
    this.constants = constants;
  }

  @Override
  public T convert(String word) {
    List<String> words =
        constants.stream()
            .map(constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'))
            .toList();
    int index = words.indexOf(word.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new TypeConversionException(
          "expected one of " + String.join(", ", words) + ", not `" + word + "`");
    }
    return constants.get(index);
  }
}
