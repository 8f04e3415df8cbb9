package lpm.lang.eval.run;

import lpm.lang.data.store.TupleSet;
import lpm.lang.eval.linear.TermStack;

/**
 * The kinds of compiled expression. Code never changes, so threads share it; all that changes while
 * it runs is in the {@link Frame}.
 */
public final class Code {
  private Code() {}

  public interface Numeric {
    double number(Frame frame);
  }

  /** Gives the code of a number or a string. */
  public interface Symbolic {
    int symbol(Frame frame);
  }

  public interface Textual {
    String text(Frame frame);
  }

  public interface Logical {
    boolean test(Frame frame);
  }

  public interface Set {
    TupleSet set(Frame frame);
  }

  /** Pushes the terms of a linear form. */
  public interface Linear {
    void emit(Frame frame, TermStack terms);
  }

  /** The form that is one member of a variable. A sum or a product can push it with its factor. */
  public interface Member extends Linear {
    int id(Frame frame);
  }
}
