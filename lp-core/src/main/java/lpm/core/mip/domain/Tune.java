package lpm.core.mip.domain;

public final class Tune {
  public static double d(String k, double v) {
    String s = System.getProperty(k);
    return s == null ? v : Double.parseDouble(s);
  }

  public static int i(String k, int v) {
    return (int) d(k, v);
  }
}
