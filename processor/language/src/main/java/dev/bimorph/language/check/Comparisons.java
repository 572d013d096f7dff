package dev.bimorph.language.check;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.PreludeFunction;
import dev.bimorph.language.base.vocabulary.Symbol;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.core.tree.Erasure;
import dev.bimorph.language.messages.DefinitionErrors;
import dev.bimorph.language.syntax.definition.Library;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Refuses {@code ==}, {@code !=} and {@code contains} where the type shows that they would compare
 * functions or objects. Behind a type variable the comparison throws instead.
 */
public final class Comparisons {
  private Comparisons() {}

  public static void refuseOnCode(Core term, Library library) {
    Cores.forEach(
        term,
        part -> {
          Type compared = comparedAt(part, library);
          Type code = compared == null ? null : codeIn(compared, new HashSet<>());
          if (compared != null && code != null) {
            throw DefinitionErrors.comparesCode(part.span(), compared, code.head().isObject());
          }
        });
  }

  private static @Nullable Type comparedAt(Core part, Library library) {
    if (part instanceof Core.Operation test) {
      // `handlers == []` never gets as far as an element.
      return concerns(test.constant()) && test.operands().stream().noneMatch(Comparisons::isEmpty)
          ? test.operands().get(0).type()
          : null;
    }
    boolean compares =
        part instanceof Core.Primitive primitive
            ? concerns(primitive.constant())
            : part instanceof Core.Variable name && concerns(name.binder(), library);
    return compares && part.type().is(Head.ARROW) ? part.type().part(0) : null;
  }

  static boolean concerns(Binder name, Library library) {
    return PreludeFunction.ofField(name.simpleName()) == PreludeFunction.CONTAINS
        && library.isOfPrelude(name);
  }

  static boolean concerns(Symbol constant) {
    return constant == Builtin.EQ || constant == Builtin.NE;
  }

  private static boolean isEmpty(Core operand) {
    Core form = Erasure.of(operand);
    return form instanceof Core.Operation empty
        && (empty.constant() == Builtin.NIL || empty.constant() == Builtin.NONE);
  }

  /**
   * A class other than {@code Optional} has its own {@code equals}, so its arguments do not count.
   */
  private static @Nullable Type codeIn(Type type, Set<Type> seen) {
    if (type.is(Head.ARROW) || type.head().isObject()) {
      return type;
    }
    boolean isOpaque =
        type.is(Head.REF) || (type.head().javaClass() != null && !type.is(Head.OPTIONAL));
    for (Type part : isOpaque || !seen.add(type) ? List.<Type>of() : type.parts()) {
      Type found = codeIn(part, seen);
      if (found != null) {
        return found;
      }
    }
    return null;
  }
}
