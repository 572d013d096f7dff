package dev.bimorph.language.infer;

import dev.bimorph.language.model.Declared;
import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.types.Typing;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Infers types in one system. */
@FunctionalInterface
public interface Engine {
  /**
   * Types one definition, or the two or more members of a recursive group. A failure is a {@code
   * Rejection}.
   */
  List<Inferred> infer(List<Member> group, Context context);

  /**
   * A definition to type.
   *
   * @param declared already known to lie within the system's grammar
   */
  record Member(Binder binder, Expr term, @Nullable Declared declared) {
    public static List<Expr.Binding> bindings(List<Member> group) {
      List<Expr.Binding> bindings = new ArrayList<>();
      for (Member member : group) {
        bindings.add(new Expr.Binding(member.binder(), member.term()));
      }
      return bindings;
    }
  }

  /**
   * A definition's type.
   *
   * @param code the term to compile: closed, with one parameter for each conjunct of each free
   *     variable and of each parameter
   */
  record Inferred(Typing typing, Expr code) {}
}
