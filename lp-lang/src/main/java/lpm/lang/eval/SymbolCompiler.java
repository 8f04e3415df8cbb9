package lpm.lang.eval;

import lpm.lang.data.Symbols;
import lpm.lang.function.Decimals;
import lpm.lang.tree.Expr;
import lpm.lang.tree.Type;

/** Compiles an expression to the code of a symbol, or to text that need not be given a code. */
final class SymbolCompiler {
  private SymbolCompiler() {}

  static Node.Symbolic symbol(Expr expr, Compiler compiler) {
    Symbols symbols = compiler.symbols();
    if (expr.type() != Type.SYMBOLIC) {
      Node.Numeric number = compiler.number(expr);
      return frame -> symbols.of(number.number(frame));
    }
    if (expr instanceof Expr.DummyRef use) {
      int slot = compiler.routine().slotOf(use.dummy());
      return frame -> frame.slots[slot];
    }
    if (expr instanceof Expr.StringLiteral literal) {
      int code = symbols.of(literal.value());
      return frame -> code;
    }
    if (expr instanceof Expr.ParameterRef parameter) {
      Node.Numeric code = NumberCompiler.parameter(parameter, compiler);
      return frame -> (int) code.number(frame);
    }
    if (expr instanceof Expr.Conditional choice) {
      Node.Logical condition = compiler.condition(choice.condition());
      Node.Symbolic then = compiler.symbol(choice.then());
      Node.Symbolic otherwise = compiler.symbol(choice.otherwise());
      return frame -> condition.test(frame) ? then.symbol(frame) : otherwise.symbol(frame);
    }
    if (expr instanceof Expr.Call call && !CallCompiler.makesText(call)) {
      return CallCompiler.member(call, compiler);
    }
    Node.Textual text = text(expr, compiler);
    return frame -> symbols.of(text.text(frame));
  }

  static Node.Textual text(Expr expr, Compiler compiler) {
    if (expr.type() != Type.SYMBOLIC) {
      Node.Numeric number = compiler.number(expr);
      return frame -> Decimals.text(number.number(frame));
    }
    if (expr instanceof Expr.Concatenation concatenation) {
      return concatenation(concatenation, compiler);
    }
    if (expr instanceof Expr.Call call && CallCompiler.makesText(call)) {
      return CallCompiler.text(call, compiler);
    }
    if (expr instanceof Expr.Conditional choice) {
      Node.Logical condition = compiler.condition(choice.condition());
      Node.Textual then = text(choice.then(), compiler);
      Node.Textual otherwise = text(choice.otherwise(), compiler);
      return frame -> condition.test(frame) ? then.text(frame) : otherwise.text(frame);
    }
    Symbols symbols = compiler.symbols();
    Node.Symbolic symbol = compiler.symbol(expr);
    return frame -> symbols.text(symbol.symbol(frame));
  }

  private static Node.Textual concatenation(Expr.Concatenation expr, Compiler compiler) {
    Node.Textual[] parts = new Node.Textual[expr.operands().size()];
    for (int next = 0; next < parts.length; next++) {
      parts[next] = text(expr.operands().get(next), compiler);
    }
    return frame -> {
      StringBuilder text = new StringBuilder();
      for (Node.Textual part : parts) {
        text.append(part.text(frame));
      }
      return text.toString();
    };
  }
}
