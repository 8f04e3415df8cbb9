package lpm.cli.external;

/** A solution is not what it claims to be. The message says how, in the problem's names. */
final class Misfit extends Exception {
  private static final long serialVersionUID = 1;

  Misfit(String message) {
    super(message);
  }
}
