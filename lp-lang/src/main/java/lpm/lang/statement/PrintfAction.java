package lpm.lang.statement;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import lpm.io.source.Span;
import lpm.lang.eval.Evaluator;
import lpm.lang.front.tree.Expr;
import lpm.lang.front.tree.Statement;
import lpm.lang.front.tree.Type;
import lpm.lang.function.Conversion;
import lpm.lang.function.PrintfFormat;
import lpm.lang.function.ValueException;

/** {@code printf}. The format is parsed again only when it changes. */
final class PrintfAction implements Runnable {
  /** An argument in both forms, since only the format says which is wanted. */
  private record Argument(Supplier<String> text, DoubleSupplier number) {}

  private final Statement.Printf printf;
  private final Evaluator.Domain domain;
  private final Evaluator inside;
  private final Supplier<TextDestination> output;
  private final Supplier<String> format;
  private final List<Argument> arguments = new ArrayList<>();
  private final StringBuilder line = new StringBuilder();
  private String lastFormat = "";
  private PrintfFormat parsed = PrintfFormat.parse("", 0);

  PrintfAction(Statement.Printf printf, Evaluator evaluator, Destinations outputs) {
    this.printf = printf;
    Expr file = printf.file();
    if (file == null) {
      output = outputs::standard;
    } else {
      Supplier<String> name = evaluator.text(file);
      Span span = file.span();
      output = () -> outputs.file(name.get(), printf.append(), span);
    }
    domain = evaluator.loop(printf.domain());
    inside = domain.inside();
    format = inside.text(printf.format());
    for (Expr argument : printf.arguments()) {
      arguments.add(argument(argument));
    }
  }

  private Argument argument(Expr argument) {
    if (argument.type() != Type.LOGICAL) {
      return new Argument(inside.text(argument), inside.number(argument));
    }
    BooleanSupplier holds = inside.condition(argument);
    return new Argument(() -> holds.getAsBoolean() ? "T" : "F", () -> holds.getAsBoolean() ? 1 : 0);
  }

  @Override
  public void run() {
    TextDestination target = output.get();
    for (boolean more = domain.start(); more; more = domain.next()) {
      target.write(formatted());
    }
  }

  private CharSequence formatted() {
    parseIfChanged(format.get());
    line.setLength(0);
    line.append(parsed.texts().get(0));
    for (int index = 0; index < parsed.conversions().size(); index++) {
      convert(parsed.conversions().get(index), index);
      line.append(parsed.texts().get(index + 1));
    }
    return line;
  }

  private void parseIfChanged(String text) {
    if (!text.equals(lastFormat)) {
      try {
        parsed = PrintfFormat.parse(text, arguments.size());
      } catch (ValueException failure) {
        throw inside.error(printf.format().span(), failure.getMessage());
      }
      lastFormat = text;
    }
  }

  private void convert(Conversion conversion, int index) {
    try {
      if (conversion.takesText()) {
        conversion.append(line, arguments.get(index).text().get());
      } else {
        conversion.append(line, arguments.get(index).number().getAsDouble());
      }
    } catch (ValueException failure) {
      throw inside.error(printf.arguments().get(index).span(), failure.getMessage());
    }
  }
}
