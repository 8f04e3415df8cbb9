package lpm.bench.measure;

import java.math.BigDecimal;
import java.math.MathContext;

/** The arithmetic and the spelling of benchmark results. */
public final class Figures {
  private Figures() {}

  /** Returns (Π (value + shift))^(1/n) − shift. The shift keeps tiny times from dominating. */
  public static double shiftedGeometricMean(double[] values, double shift) {
    double logs = 0;
    for (double value : values) {
      logs += Math.log(value + shift);
    }
    return Math.exp(logs / values.length) - shift;
  }

  /** Three significant digits, which is more than a noisy machine supports. */
  public static String round(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(3)).stripTrailingZeros().toPlainString()
        : "-";
  }
}
