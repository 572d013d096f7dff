package dev.bimorph.language.infer.bottomup;

import dev.bimorph.language.solve.Node;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.syntax.Expr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The derivation of a pair, as far as {@link Elaborator} needs it to tell conjuncts apart. */
sealed interface Evidence {
  /** A constant or another definition, whose i-th parameter has {@code shape.get(i)} conjuncts. */
  record Closed(Expr term, List<Integer> shape) implements Evidence {}

  /**
   * A name. Its key is the {@link Use} of an ordinary variable, or the {@link Member} of a
   * recursion, which is then given what it assumes.
   */
  record Name(Object key, List<Use> assumed) implements Evidence {}

  /** {@code conjunctOfUse} gives the conjunct of the parameter that types each of its uses. */
  record Lambda(Binder parameter, List<Use> uses, List<Integer> conjunctOfUse, Evidence body)
      implements Evidence {
    /** Where the use stands that gave rise to a conjunct. */
    Span spanOf(Node conjunct, Span otherwise) {
      return uses.stream()
          .filter(u -> u.type.equals(conjunct))
          .map(u -> u.span)
          .findFirst()
          .orElse(otherwise);
    }
  }

  /** The argument is derived once for each conjunct of the function's parameter. */
  record Apply(Evidence function, Expr argument, List<Operand> operands) implements Evidence {}

  /**
   * One derivation of an argument.
   *
   * @param assumed all that it assumes; null if there is no other to share its code with, or if it
   *     also depends on a recursion that is still open
   */
  record Operand(Evidence evidence, @Nullable List<Use> assumed) {}

  /**
   * A copy or a specialisation of another pair: each use in {@code from} is served by the one in
   * {@code to}, and each conjunct of a parameter by the one that {@code conjuncts} gives for it.
   */
  record Renamed(Evidence inner, List<Use> from, List<Use> to, List<int[]> conjuncts)
      implements Evidence {}

  /** One member of a recursive group. */
  record Recursion(List<Member> group, Member chosen) implements Evidence {}

  /** A recursive definition. Its calls refer to it, so it is filled in after them. */
  final class Member {
    final Binder name;
    final boolean isLambda;
    final List<Integer> shape;

    /** What it assumes, if each call assumes that afresh; it then becomes leading parameters. */
    final List<Use> abstracted;

    /** Its uses as an ordinary variable. */
    List<Use> uses = List.of();

    @Nullable Evidence body;

    Member(Expr.Binding binding, List<Integer> shape, List<Use> abstracted) {
      this.name = binding.binder();
      this.isLambda = binding.definition() instanceof Expr.Lam;
      this.shape = shape;
      this.abstracted = abstracted;
    }
  }
}
