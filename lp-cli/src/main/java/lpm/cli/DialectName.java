package lpm.cli;

import java.util.Locale;
import lpm.io.Dialect;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The solvers that {@code --for} takes, by the names of their libraries or of their programs. */
final class DialectName implements ITypeConverter<Dialect> {
  @Override
  public Dialect convert(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "highs" -> Dialect.HIGHS;
      case "scip" -> Dialect.SCIP;
      case "cbc", "clp" -> Dialect.CBC;
      case "glpk", "glpsol" -> Dialect.GLPK;
      case "cplex" -> Dialect.CPLEX;
      case "gurobi" -> Dialect.GUROBI;
      case "any" -> Dialect.ANY;
      default ->
          throw new TypeConversionException(
              "expected highs, scip, cbc, glpk, cplex, gurobi or any, not `" + name + "`");
    };
  }
}
