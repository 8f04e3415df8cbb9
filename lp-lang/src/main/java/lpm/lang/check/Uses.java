package lpm.lang.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import lpm.io.source.Diagnostic;
import lpm.lang.tree.Children;
import lpm.lang.tree.Declaration;
import lpm.lang.tree.Entity;
import lpm.lang.tree.Expr;
import lpm.lang.tree.ModelTree;
import lpm.lang.tree.Reduction;
import lpm.lang.tree.Statement;
import org.jspecify.annotations.Nullable;

/** Finds, with no data, the declarations that nothing uses and the variables in no constraint. */
public final class Uses {
  private final BitSet used = new BitSet();
  private final BitSet constrained = new BitSet();

  private Uses() {}

  /** The warnings, in the order of the declarations. */
  public static List<Diagnostic> warnings(ModelTree model) {
    var uses = new Uses();
    // Backwards, so that a defined variable is known to be constrained before its own terms are.
    for (int index = model.statements().size() - 1; index >= 0; index--) {
      uses.visit(model.statements().get(index));
    }
    List<Diagnostic> warnings = new ArrayList<>();
    for (Declaration declaration : model.declarations()) {
      String fault = uses.faultOf(declaration);
      if (fault != null) {
        Entity entity = declaration.entity();
        String subject = "the " + entity.kind().noun() + " `" + entity.name() + "` ";
        warnings.add(Diagnostic.warning(entity.span().place(), subject + fault));
      }
    }
    return warnings;
  }

  private @Nullable String faultOf(Declaration declaration) {
    int id = declaration.entity().id();
    if (declaration instanceof Declaration.Constraint
        || declaration instanceof Declaration.Objective) {
      return null;
    }
    if (!used.get(id)) {
      return "is never used";
    }
    return declaration instanceof Declaration.Variable && !constrained.get(id)
        ? "is in no constraint"
        : null;
  }

  private void visit(Statement statement) {
    int owner = statement instanceof Declaration declaration ? declaration.entity().id() : -1;
    boolean constrains =
        statement instanceof Declaration.Constraint
            || (statement instanceof Declaration.DefinedVariable && constrained.get(owner));
    for (Expr expr : expressions(statement)) {
      visit(expr, owner, constrains);
    }
    if (statement instanceof Statement.For loop) {
      loop.body().forEach(this::visit);
    } else if (statement instanceof Statement.Display display) {
      for (Statement.Item item : display.items()) {
        if (item instanceof Statement.WholeItem whole) {
          used.set(whole.entity().id());
        }
      }
    }
  }

  private void visit(Expr expr, int owner, boolean constrains) {
    Entity entity = referent(expr);
    if (entity != null && entity.id() != owner) {
      used.set(entity.id());
      if (constrains && expr instanceof Expr.VariableRef) {
        constrained.set(entity.id());
      }
    }
    // abs, min and max put their terms into helper rows, even in an objective.
    boolean makesRows =
        expr instanceof Expr.Call
            || (expr instanceof Expr.Iterated iterated && iterated.reduction() != Reduction.SUM);
    for (Expr child : Children.of(expr)) {
      visit(child, owner, constrains || makesRows);
    }
  }

  private static @Nullable Entity referent(Expr expr) {
    if (expr instanceof Expr.ParameterRef reference) {
      return reference.entity();
    } else if (expr instanceof Expr.SetRef reference) {
      return reference.entity();
    } else if (expr instanceof Expr.VariableRef reference) {
      return reference.entity();
    }
    return expr instanceof Expr.SuffixRef reference ? reference.entity() : null;
  }

  /** The expressions that stand directly in a statement. */
  static List<Expr> expressions(Statement statement) {
    List<Expr> all = new ArrayList<>();
    if (statement instanceof Declaration declaration) {
      all.addAll(Children.of(declaration.domain()));
      addParts(declaration, all);
    } else if (statement instanceof Statement.Action action) {
      all.addAll(Children.of(action.domain()));
      addParts(action, all);
    }
    return all;
  }

  private static void addParts(Declaration declaration, List<Expr> all) {
    if (declaration instanceof Declaration.SetDeclaration set) {
      all.addAll(set.supersets());
      add(all, set.value(), set.defaultValue());
    } else if (declaration instanceof Declaration.Parameter parameter) {
      all.addAll(parameter.supersets());
      parameter.restrictions().forEach(restriction -> all.add(restriction.bound()));
      add(all, parameter.value(), parameter.defaultValue());
    } else if (declaration instanceof Declaration.Variable variable) {
      add(all, variable.lower(), variable.upper());
    } else if (declaration instanceof Declaration.DefinedVariable variable) {
      all.add(variable.definition());
    } else if (declaration instanceof Declaration.Constraint constraint) {
      add(all, constraint.left(), constraint.right(), constraint.third());
    } else if (declaration instanceof Declaration.Objective objective) {
      all.add(objective.body());
    }
  }

  private static void addParts(Statement.Action action, List<Expr> all) {
    if (action instanceof Statement.Check check) {
      all.add(check.condition());
    } else if (action instanceof Statement.Display display) {
      for (Statement.Item item : display.items()) {
        if (item instanceof Statement.ValueItem shown) {
          all.add(shown.value());
        } else if (item instanceof Statement.TupleItem tuple) {
          all.addAll(tuple.values());
        }
      }
    } else if (action instanceof Statement.Printf printf) {
      all.addAll(printf.arguments());
      add(all, printf.format(), printf.file());
    } else if (action instanceof Statement.TableIn table) {
      all.addAll(table.arguments());
    } else if (action instanceof Statement.TableOut table) {
      all.addAll(table.arguments());
      table.outputs().forEach(output -> all.add(output.value()));
    }
  }

  private static void add(List<Expr> all, @Nullable Expr... parts) {
    for (Expr part : parts) {
      if (part != null) {
        all.add(part);
      }
    }
  }
}
