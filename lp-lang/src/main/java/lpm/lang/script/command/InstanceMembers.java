package lpm.lang.script.command;

import java.util.List;
import java.util.function.ObjIntConsumer;
import lpm.lang.eval.linear.DeclarationRange;
import lpm.lang.front.tree.Declaration;
import lpm.lang.generate.GeneratedProgram;
import lpm.lang.script.state.DeclaredMember;

/** The modeller's members among the rows or the columns of a generated problem. */
final class InstanceMembers {
  private InstanceMembers() {}

  /** Passes on each member with its index in the program. */
  static void forEach(List<GeneratedProgram.Part> parts, ObjIntConsumer<DeclaredMember> action) {
    for (GeneratedProgram.Part part : parts) {
      if (!part.isHelper()) {
        forEach(part.declaration(), part.section(), action);
      }
    }
  }

  static void forEach(
      Declaration declaration, DeclarationRange range, ObjIntConsumer<DeclaredMember> action) {
    for (int index = range.start(); index < range.end(); index++) {
      action.accept(
          new DeclaredMember(declaration.entity(), range.layout().tuple(range.key(index))), index);
    }
  }
}
