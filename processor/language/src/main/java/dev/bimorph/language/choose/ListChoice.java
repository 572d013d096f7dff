package dev.bimorph.language.choose;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.syntax.term.Expr;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A list literal that may go to {@code Object...}. Its elements then keep a type each. The call
 * that it is an argument of decides that.
 */
final class ListChoice extends Choice {
  private final int size;
  private @Nullable Boolean isMixed;

  ListChoice(Expr.Construct source) {
    super(
        source,
        source.span(),
        new Constant.StandIn(
            "[]",
            Type.arrows(
                Stream.generate(Type::variable).limit(source.operands().size()).toList(),
                Type.of(Head.LIST, Type.variable())),
            source.operands().size(),
            true));
    this.size = source.operands().size();
  }

  static boolean takesMixedList(MemberDeclaration member) {
    return member.has(MemberDeclaration.Trait.VARARGS)
        && member
            .parameters()
            .get(member.parameters().size() - 1)
            .parts()
            .get(0)
            .is("java.lang.Object");
  }

  /** The first decision stands. */
  void decide(boolean mixed) {
    if (isMixed != null) {
      return;
    }
    isMixed = mixed;
    Node element = type().after(size).part(0);
    if (mixed) {
      types().unify(element, types().graph.scalar(Head.of(JavaClass.of(Object.class))));
    }
    Node rest = type();
    for (int i = 0; i < size && !mixed; i++, rest = rest.part(1)) {
      types().unify(element, rest.part(0));
    }
  }

  /** Elements of one known type are no mixed list, so that the overloads can see their type. */
  void decideIfAlike() {
    Node rest = type();
    for (int i = 0; i < size; i++, rest = rest.part(1)) {
      if (rest.part(0).isVariable()
          || rest.part(0).arity() > 0
          || !rest.part(0).is(type().part(0).head())) {
        return;
      }
    }
    decide(false);
  }

  @Override
  Expr finish(Expr open) {
    return isMixed == null
        ? open
        : new Expr.Construct(
            open.span(),
            head,
            new Constant.ListOf(size, isMixed),
            ((Expr.Construct) open).operands());
  }
}
