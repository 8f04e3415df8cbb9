package lpm.cli.answer;

import java.util.function.IntToDoubleFunction;
import lpm.cli.render.plain.NumberText;

/**
 * One number that is known of every variable, or of every constraint.
 *
 * @param key its name in JSON and in tables
 * @param title its heading for people
 * @param numbers its exact value at a row or column
 */
public record Field(String key, String title, IntToDoubleFunction numbers) {

  /** The exact value, but never a negative zero. */
  public double exact(int index) {
    return numbers.applyAsDouble(index) + 0.0;
  }

  /** The value that people are shown. */
  public double shown(int index) {
    return NumberText.withoutNoise(numbers.applyAsDouble(index));
  }

  /** The value that people are shown, as text. */
  public String text(int index) {
    return NumberText.of(shown(index));
  }
}
