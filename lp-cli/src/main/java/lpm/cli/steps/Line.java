package lpm.cli.steps;

import java.util.ArrayList;
import java.util.List;
import lpm.core.textbook.BigM;
import lpm.core.textbook.Rational;

/** A sentence, a formula or a table cell, in no format yet. */
record Line(List<Atom> atoms) {
  static final Line EMPTY = new Line(List.of());

  /** Words, in which each <code>{}</code> stands for the next part, as {@link #math} takes it. */
  static Line of(String template, Object... parts) {
    String[] words = template.split("\\{}", -1);
    if (words.length != parts.length + 1) {
      throw new IllegalArgumentException(parts.length + " parts do not fit: " + template);
    }
    List<Atom> atoms = new ArrayList<>();
    for (int index = 0; index < words.length; index++) {
      if (!words[index].isEmpty()) {
        atoms.add(new Atom.Words(words[index]));
      }
      if (index < parts.length) {
        atoms.addAll(atomsOf(parts[index]));
      }
    }
    return new Line(atoms);
  }

  /** Parts side by side: lines, atoms, numbers, and strings, which are names. */
  static Line math(Object... parts) {
    return of("{}".repeat(parts.length), parts);
  }

  /** The parts with a separator between them. */
  static Line joined(Object separator, List<?> parts) {
    List<Atom> atoms = new ArrayList<>();
    for (Object part : parts) {
      atoms.addAll(atoms.isEmpty() ? List.of() : atomsOf(separator));
      atoms.addAll(atomsOf(part));
    }
    return new Line(atoms);
  }

  /** As "a, b and c", for the conjunction "and". */
  static Line listed(List<?> parts, String conjunction) {
    int last = parts.size() - 1;
    return last < 1
        ? joined(EMPTY, parts)
        : of(
            "{} " + conjunction + " {}", joined(of(", "), parts.subList(0, last)), parts.get(last));
  }

  String plain() {
    StringBuilder text = new StringBuilder();
    atoms.forEach(atom -> text.append(atom.plain()));
    return text.toString();
  }

  boolean hasBox() {
    return atoms.stream()
        .anyMatch(atom -> atom instanceof Atom.Fraction number && number.isBoxed());
  }

  private static List<Atom> atomsOf(Object part) {
    if (part instanceof Line line) {
      return line.atoms;
    } else if (part instanceof String name) {
      return List.of(new Atom.Name(name));
    } else if (part instanceof Rational number) {
      return List.of(new Atom.Fraction(number, false));
    } else if (part instanceof BigM number) {
      return Algebra.withM(number).atoms;
    }
    return List.of((Atom) part);
  }
}
