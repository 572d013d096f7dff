package dev.bimorph.language.syntax.resolve;

import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Placeholder;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.model.OverloadSet;
import dev.bimorph.language.syntax.parse.Surface;
import java.util.List;
import java.util.Objects;

/**
 * Reads a comparison of Java's result with {@code null} as the test that it is in Java.
 *
 * <p>Before: {@code contract.getUnion == null}. After: {@code Objects.isNull(contract.getUnion)},
 * to which a null goes unchecked. No other value of a term can be null, so any other comparison
 * with {@code null} stays as it is, and is an error.
 */
public final class NullTests {
  private NullTests() {}

  public static Surface orOperation(Surface.Operation e, JavaClasses java) {
    if (e.operator() != Builtin.EQ && e.operator() != Builtin.NE) {
      return e;
    }
    List<Surface> others =
        e.operands().stream()
            .filter(
                each -> !(each instanceof Surface.Known known && known.constant() == Builtin.NULL))
            .toList();
    ClassDeclaration objects =
        others.size() == 1 && isFromJava(others.get(0))
            ? java.find(JavaClass.of(Objects.class))
            : null;
    if (objects == null) {
      return e;
    }
    OverloadSet test =
        new OverloadSet(objects.methods(e.operator() == Builtin.EQ ? "isNull" : "nonNull"));
    return new Surface.Call(
        e.span(),
        new Surface.Known(e.symbol(), new Placeholder.Overloaded(test)),
        e.span(),
        others,
        false);
  }

  private static boolean isFromJava(Surface term) {
    return term instanceof Surface.Call
        || term instanceof Surface.Selection
        || (term instanceof Surface.Application call && isFromJava(call.function()))
        || (term instanceof Surface.Known known
            && (known.constant() instanceof Placeholder.Overloaded
                || known.constant() instanceof Constant.Foreign));
  }
}
