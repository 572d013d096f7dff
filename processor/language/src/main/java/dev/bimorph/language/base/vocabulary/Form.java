package dev.bimorph.language.base.vocabulary;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A form of syntax, such as {@code case}. It has a simple, curried type and is typed as a constant
 * applied to its operands, so no engine needs a rule for it.
 */
public sealed interface Form extends Symbol {
  /**
   * A {@code case}. Its operands are the scrutinee and then, for each arm, its guard if it has one
   * and its body, each under the binders of the arm's pattern.
   */
  record Case(List<Arm> arms) implements Form {
    public Case mapLeaves(UnaryOperator<Pattern> rewrite) {
      return new Case(
          arms.stream()
              .map(arm -> new Arm(arm.pattern().mapLeaves(rewrite), arm.guarded()))
              .toList());
    }

    /** The part of an arm that is not an operand. */
    public record Arm(Pattern pattern, boolean guarded) {}

    @Override
    public int arity() {
      int arity = 1;
      for (Arm arm : arms) {
        arity += arm.guarded() ? 2 : 1;
      }
      return arity;
    }
  }

  /** A member of an object. A method is given as a function of self. */
  record ObjectMember(String label, boolean isMethod) {}

  /** <code>{l1 = e1, ...}</code>; it takes the members in the order written. */
  record ObjectOf(List<ObjectMember> members) implements Form {
    @Override
    public int arity() {
      return members.size();
    }
  }

  /** {@code e.label}. */
  record Select(String label) implements Form {
    @Override
    public int arity() {
      return 1;
    }
  }

  /** <code>{e with label = b}</code>. */
  record Update(ObjectMember member) implements Form {
    @Override
    public int arity() {
      return 2;
    }
  }

  /** A {@code try}. Its operands are the body and then each handler, under its binder. */
  record Try(List<Catch> catches) implements Form {
    /**
     * The classes that a handler catches, and where they are written.
     *
     * @param exception their nearest common superclass, which is the type of the handler's binder
     */
    public record Catch(Span span, JavaClass exception, List<JavaClass> alternatives) {
      public Catch(Span span, JavaClass exception) {
        this(span, exception, List.of(exception));
      }

      public Type type() {
        return Type.of(Head.of(exception));
      }
    }

    @Override
    public int arity() {
      return 1 + catches.size();
    }
  }
}
