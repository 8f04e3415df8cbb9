package lpm.lang.eval.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import lpm.lang.data.Symbols;
import lpm.lang.eval.run.Code;
import lpm.lang.eval.run.ErrorSite;
import lpm.lang.eval.run.Frame;
import lpm.lang.front.tree.Builtin;
import lpm.lang.front.tree.Expr;
import lpm.lang.front.tree.Type;
import lpm.lang.function.AmplFormat;
import lpm.lang.function.AmplMaths;
import lpm.lang.function.AmplStrings;
import lpm.lang.function.Maths;
import lpm.lang.function.Strings;
import lpm.lang.function.Times;
import lpm.lang.function.ValueException;

/** Compiles calls of the built-in functions. */
final class CallCompiler {
  private CallCompiler() {}

  static Code.Numeric number(Expr.Call call, ExpressionCompiler compiler) {
    Code.Numeric function = unguardedNumber(call, compiler);
    ErrorSite site = compiler.site(call.span());
    return frame -> {
      try {
        return function.number(frame);
      } catch (ValueException failure) {
        throw site.error(frame, failure.getMessage());
      }
    };
  }

  private static Code.Numeric unguardedNumber(Expr.Call call, ExpressionCompiler compiler) {
    return switch (call.function()) {
      case CARD -> CardCompiler.compile(call.arguments().get(0), compiler);
      case LENGTH -> ofText(Strings::length, call, compiler);
      case NUM -> ofText(AmplStrings::number, call, compiler);
      case NUM0 -> ofText(AmplStrings::leadingNumber, call, compiler);
      case ICHAR -> ofText(text -> text.isEmpty() ? 0 : text.codePointAt(0), call, compiler);
      case MATCH -> {
        Code.Textual text = compiler.text(call.arguments().get(0));
        Code.Textual pattern = compiler.text(call.arguments().get(1));
        yield frame -> AmplStrings.match(text.text(frame), pattern.text(frame));
      }
      case STR2TIME -> {
        Code.Textual text = compiler.text(call.arguments().get(0));
        Code.Textual format = compiler.text(call.arguments().get(1));
        yield frame -> Times.str2time(text.text(frame), format.text(frame));
      }
      case ORD, ORD0 -> new OrderCompiler(call, compiler).ordinal();
      default -> ofNumbers(call, compiler.numbers(call.arguments()));
    };
  }

  private static Code.Numeric ofText(
      ToDoubleFunction<String> function, Expr.Call call, ExpressionCompiler compiler) {
    Code.Textual text = compiler.text(call.arguments().get(0));
    return frame -> function.applyAsDouble(text.text(frame));
  }

  private static Code.Numeric ofNumbers(Expr.Call call, Code.Numeric[] arguments) {
    Builtin function = call.function();
    boolean isAmpl = call.span().isAmpl();
    Code.Numeric x = arguments.length > 0 ? arguments[0] : frame -> 0;
    Code.Numeric y = arguments.length > 1 ? arguments[1] : frame -> 0;
    return switch (function) {
      case ABS -> frame -> Math.abs(x.number(frame));
      case ATAN, ATAN2 ->
          arguments.length == 1
              ? frame -> Math.atan(x.number(frame))
              : frame -> Math.atan2(x.number(frame), y.number(frame));
      case CEIL -> frame -> Math.ceil(x.number(frame));
      case COS -> frame -> Maths.cos(x.number(frame));
      case EXP -> frame -> Maths.exp(x.number(frame));
      case FLOOR -> frame -> Math.floor(x.number(frame));
      case GMTIME, TIME -> frame -> Times.gmtime();
      case LOG -> unbounded(Maths::log, x, isAmpl);
      case LOG10 -> unbounded(Maths::log10, x, isAmpl);
      case MAX, MIN -> frame -> extreme(arguments, function == Builtin.MAX, frame);
      case ROUND ->
          isAmpl
              ? frame -> AmplMaths.round(x.number(frame), y.number(frame))
              : frame -> Maths.round(x.number(frame), y.number(frame));
      case SIN -> frame -> Maths.sin(x.number(frame));
      case SQRT -> unbounded(Maths::sqrt, x, isAmpl);
      case TAN -> frame -> Maths.tan(x.number(frame));
      case TRUNC ->
          isAmpl
              ? frame -> AmplMaths.trunc(x.number(frame), y.number(frame))
              : frame -> Maths.trunc(x.number(frame), y.number(frame));
      case IRAND224 -> frame -> frame.random().irand224();
      case UNIFORM01 -> frame -> frame.random().uniform01();
      case UNIFORM -> frame -> frame.random().uniform(x.number(frame), y.number(frame));
      case NORMAL01 -> frame -> frame.random().normal01();
      case NORMAL -> frame -> frame.random().normal(x.number(frame), y.number(frame));
      case BETA -> frame -> frame.random().beta(x.number(frame), y.number(frame));
      case CAUCHY -> frame -> frame.random().cauchy();
      case EXPONENTIAL -> frame -> frame.random().exponential();
      case GAMMA -> frame -> frame.random().gamma(x.number(frame));
      case POISSON -> frame -> frame.random().poisson(x.number(frame));
      case ACOS -> frame -> Maths.defined("acos", Math::acos, x.number(frame));
      case ACOSH -> frame -> Maths.defined("acosh", Maths::acosh, x.number(frame));
      case ASIN -> frame -> Maths.defined("asin", Math::asin, x.number(frame));
      case ASINH -> frame -> Maths.defined("asinh", Maths::asinh, x.number(frame));
      case ATANH -> frame -> Maths.defined("atanh", Maths::atanh, x.number(frame));
      case COSH -> frame -> Maths.defined("cosh", Math::cosh, x.number(frame));
      case SINH -> frame -> Maths.defined("sinh", Math::sinh, x.number(frame));
      case TANH -> frame -> Math.tanh(x.number(frame));
      case PRECISION -> frame -> AmplMaths.precision(x.number(frame), y.number(frame));
      default -> throw new IllegalArgumentException(function + " is not a function of numbers");
    };
  }

  /** For MathProg, {@code Infinity} is only a large number, which has a logarithm and a root. */
  private static Code.Numeric unbounded(
      DoubleUnaryOperator function, Code.Numeric x, boolean isAmpl) {
    return isAmpl
        ? frame -> AmplMaths.unbounded(function, x.number(frame))
        : frame -> function.applyAsDouble(x.number(frame));
  }

  private static double extreme(Code.Numeric[] arguments, boolean isMax, Frame frame) {
    double best = arguments[0].number(frame);
    for (int argument = 1; argument < arguments.length; argument++) {
      double next = arguments[argument].number(frame);
      best = (isMax ? next > best : next < best) ? next : best;
    }
    return best;
  }

  /** Whether the function makes a new string, rather than picking a member of a set. */
  static boolean makesText(Expr.Call call) {
    return switch (call.function()) {
      case SUBSTR, TIME2STR, CTIME, CHAR, SPRINTF, SUB, GSUB -> true;
      default -> false;
    };
  }

  static Code.Textual text(Expr.Call call, ExpressionCompiler compiler) {
    Code.Textual function = unguardedText(call, compiler);
    ErrorSite site = compiler.site(call.span());
    return frame -> {
      try {
        return function.text(frame);
      } catch (ValueException failure) {
        throw site.error(frame, failure.getMessage());
      }
    };
  }

  private static Code.Textual unguardedText(Expr.Call call, ExpressionCompiler compiler) {
    List<Expr> arguments = call.arguments();
    return switch (call.function()) {
      case TIME2STR -> {
        Code.Numeric time = compiler.number(arguments.get(0));
        Code.Textual format = compiler.text(arguments.get(1));
        yield frame -> Times.time2str(time.number(frame), format.text(frame));
      }
      case CTIME -> {
        Code.Numeric time =
            arguments.isEmpty() ? frame -> Times.gmtime() : compiler.number(arguments.get(0));
        yield frame -> Times.time2str(time.number(frame), "%a %b %e %T %Y");
      }
      case CHAR -> {
        Code.Numeric code = compiler.number(arguments.get(0));
        yield frame -> AmplStrings.character(code.number(frame));
      }
      case SPRINTF -> formatted(arguments, compiler);
      case SUB, GSUB -> {
        Code.Textual text = compiler.text(arguments.get(0));
        Code.Textual pattern = compiler.text(arguments.get(1));
        Code.Textual replacement = compiler.text(arguments.get(2));
        boolean isEach = call.function() == Builtin.GSUB;
        yield frame ->
            AmplStrings.replace(
                text.text(frame), pattern.text(frame), replacement.text(frame), isEach);
      }
      default -> substring(call, compiler);
    };
  }

  private static Code.Textual formatted(List<Expr> arguments, ExpressionCompiler compiler) {
    Code.Textual format = compiler.text(arguments.get(0));
    List<Function<Frame, Object>> values = new ArrayList<>();
    for (Expr argument : arguments.subList(1, arguments.size())) {
      values.add(numberOrString(argument, compiler));
    }
    return frame ->
        AmplFormat.format(
            format.text(frame), values.stream().map(value -> value.apply(frame)).toList());
  }

  private static Function<Frame, Object> numberOrString(Expr value, ExpressionCompiler compiler) {
    if (value.type() != Type.SYMBOLIC) {
      return compiler.number(value)::number;
    }
    Code.Symbolic symbol = compiler.symbol(value);
    Symbols symbols = compiler.symbols();
    return frame -> {
      int code = symbol.symbol(frame);
      return symbols.isNumber(code) ? (Object) symbols.number(code) : symbols.text(code);
    };
  }

  private static Code.Textual substring(Expr.Call call, ExpressionCompiler compiler) {
    Code.Textual text = compiler.text(call.arguments().get(0));
    Code.Numeric from = compiler.number(call.arguments().get(1));
    boolean takesRest = call.arguments().size() == 2;
    Code.Numeric count =
        takesRest ? frame -> Double.MAX_VALUE : compiler.number(call.arguments().get(2));
    if (call.span().isAmpl()) {
      return frame -> AmplStrings.substr(text.text(frame), from.number(frame), count.number(frame));
    }
    return takesRest
        ? frame -> Strings.substr(text.text(frame), from.number(frame))
        : frame -> Strings.substr(text.text(frame), from.number(frame), count.number(frame));
  }

  /** Compiles a function that picks a member of a set. */
  static Code.Symbolic member(Expr.Call call, ExpressionCompiler compiler) {
    return new OrderCompiler(call, compiler).member();
  }
}
