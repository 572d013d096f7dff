package dev.bimorph.language.choose;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.infer.solve.Freezer;
import dev.bimorph.language.java.calls.WrittenCall;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.model.OverloadSet;
import dev.bimorph.language.messages.FluentErrors;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.term.Expr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An operator in a Java lambda, which is a call of the runtime's {@code JavaOperators}. */
final class JavaOperatorChoice extends CallChoice {
  private final boolean isEquality;

  JavaOperatorChoice(
      Expr source, Span head, OverloadSet set, WrittenCall written, StandIns.Operands operands) {
    super(source, head, anything(head.text(), written.operands().size(), false), written, operands);
    this.isEquality = set.candidates().get(0).name().equals("equalTo");
  }

  static boolean concerns(OverloadSet set) {
    return set.candidates().get(0).owner().is("dev.bimorph.runtime.JavaOperators");
  }

  /**
   * A term's values have no identity, so {@code ==} on two references could not mean what it does
   * in Java.
   */
  @Override
  @Nullable Rejection failure() {
    List<JavaType> views = site().views(written.operands().size());
    Rejection noOverload = super.failure();
    if (isEquality
        && views.stream()
            .noneMatch(
                view ->
                    view instanceof JavaType.Primitive
                        || view == JavaType.Unknown.TYPE
                        || (view instanceof JavaType.Named named
                            && named.declaration().sort() == ClassDeclaration.Sort.ENUM))) {
      return FluentErrors.comparesReferences(head);
    }
    return noOverload == null
        ? null
        : FluentErrors.noSuchOperator(
            head, site().arguments(views.size()).stream().map(new Freezer()::freeze).toList());
  }
}
