package lpm.lang.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import lpm.lang.matrix.Terms;
import lpm.lang.tree.Builtin;
import lpm.lang.tree.Expr;
import lpm.lang.tree.Reduction;

/** Compiles abs, min and max of linear forms to a variable of the row's {@link Helpers}. */
final class PiecewiseCompiler {
  private PiecewiseCompiler() {}

  static Form compile(Expr expr, Compiler compiler) {
    Code.Linear node =
        expr instanceof Expr.Call call
            ? call(call, compiler)
            : iterated((Expr.Iterated) expr, compiler);
    return new Form(node, Set.of(Form.ANY), false);
  }

  private static Code.Linear call(Expr.Call call, Compiler compiler) {
    List<Code.Linear> forms = new ArrayList<>();
    for (Expr argument : call.arguments()) {
      forms.add(FormCompiler.compile(argument, compiler).node());
    }
    Helpers.Origin origin =
        new Helpers.Origin(call.function().spelling(), call.function() != Builtin.MIN, call.span());
    return (frame, terms) -> {
      List<Piece> pieces = new ArrayList<>();
      for (Code.Linear form : forms) {
        pieces.add(Piece.of(form, frame, terms));
      }
      if (call.function() == Builtin.ABS) { // |f| = max(f, -f)
        pieces.add(pieces.get(0).negated(terms));
      }
      emit(origin, pieces, frame, terms);
    };
  }

  private static Code.Linear iterated(Expr.Iterated expr, Compiler compiler) {
    Compiler.Nested nested = compiler.loop(expr.indexing());
    Loop loop = nested.loop();
    Code.Linear body = FormCompiler.compile(expr.body(), nested.inside()).node();
    boolean isMax = expr.reduction() == Reduction.MAX;
    Helpers.Origin origin = new Helpers.Origin(isMax ? "max" : "min", isMax, expr.span());
    Site site = compiler.site(expr.span());
    return (frame, terms) -> {
      List<Piece> pieces = new ArrayList<>();
      for (boolean more = loop.start(frame); more; more = loop.next(frame)) {
        pieces.add(Piece.of(body, frame, terms));
      }
      if (pieces.isEmpty()) {
        throw site.error(frame, NumberCompiler.nothingToCompare(isMax));
      }
      emit(origin, pieces, frame, terms);
    };
  }

  private static void emit(Helpers.Origin origin, List<Piece> pieces, Frame frame, Terms terms) {
    double constant = pieces.get(0).constantValue();
    for (Piece piece : pieces) { // Stays NaN once a piece holds a variable.
      double value = piece.constantValue();
      constant = origin.isMax() ? Math.max(constant, value) : Math.min(constant, value);
    }
    if (!Double.isNaN(constant)) {
      terms.addConstant(constant);
    } else if (pieces.size() == 1) {
      pieces.get(0).emit(terms);
    } else {
      terms.add(Objects.requireNonNull(frame.worker.helpers).add(origin, pieces), 1);
    }
  }
}
