package lpm.core.textbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RationalTest {
  @ParameterizedTest
  @CsvSource({
    "0.1, 1/10",
    "-0.0, 0",
    "-2.75, -11/4",
    "0.333, 333/1000",
    "0.333333333333333, 333333333333333/1000000000000000",
    "2e23, 200000000000000000000000",
    "1e-20, 1/100000000000000000000",
    "2384185791015625, 2384185791015625",
    "3.141592653589793, 3141592653589793/1000000000000000"
  })
  void takesADecimalExactly(double typed, String fraction) {
    assertThat(Rational.of(typed)).hasToString(fraction);
  }

  @Test
  void removesRoundingErrors() {
    assertThat(Rational.of(0.1 + 0.2)).hasToString("3/10");
    assertThat(Rational.of(1 - 0.95)).hasToString("1/20");
    assertThat(Rational.of(1.0 / 3 + 1.0 / 7)).hasToString("10/21");
    assertThat(Rational.of(1.1 * 1.1 * 1.1)).hasToString("1331/1000");
    assertThat(Rational.of(49 * (1.0 / 49))).hasToString("1");
  }

  @Test
  void recoversQuotientsAndTypedDecimals() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 1000; trial++) {
      double numerator = random.nextInt(-9999, 9999);
      double denominator = random.nextInt(1, 999);
      assertThat(Rational.of(numerator / denominator))
          .isEqualTo(Rational.of(numerator).over(Rational.of(denominator)));
      long digits = random.nextLong(1_000_000_000_000L);
      assertThat(Rational.of(BigDecimal.valueOf(digits, 9).doubleValue()))
          .isEqualTo(Rational.of((double) digits).over(Rational.of(1e9)));
    }
  }

  @Test
  void takesTheExtremesOfADouble() {
    assertThat(Rational.of(1.234567890123e-310).signum()).isPositive();
    assertThat(Rational.of(Double.MAX_VALUE).doubleValue()).isEqualTo(Double.MAX_VALUE);
  }

  @Test
  void ordersNegativeNumbersAndPutsTheSignFirst() {
    assertThat(Rational.of(-2)).isLessThan(Rational.of(-1));
    assertThat(Rational.of(2).over(Rational.of(-6))).hasToString("-1/3");
  }

  @Test
  void bigMOutweighsAnyNumber() {
    BigM small = new BigM(Rational.of(-1e9), Rational.of(2.0 / 3));
    assertThat(small).isGreaterThan(BigM.of(Rational.of(1e18))).hasToString("(2/3)M - 1000000000");
    assertThat(new BigM(Rational.of(3), Rational.of(-1))).hasToString("-M + 3");
  }
}
