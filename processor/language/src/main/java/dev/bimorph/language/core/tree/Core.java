package dev.bimorph.language.core.tree;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Form;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A term with its derivation. Each node states its type, each binder its scheme and each occurrence
 * its instance, so the kernel can check it without inferring anything.
 *
 * <p>Types never change how it runs: without {@link Generalisation}, {@link Instance} and {@link
 * Conjunction}, which only explain types, it is the term that the user wrote.
 *
 * <p>A record's {@code equals} walks the whole term, so look nodes up by identity.
 */
public sealed interface Core {
  Span span();

  Type type();

  /**
   * A use of a name, at an instance of its scheme or at some of its conjuncts.
   *
   * @param needs the same instance of each of the scheme's {@link Abstraction#needs}
   * @param arguments a value for each of its {@link Abstraction#parameters}
   */
  record Variable(Span span, Binder binder, List<Type> needs, List<Variable> arguments, Type type)
      implements Core {
    public Variable(Span span, Binder binder, Type type) {
      this(span, binder, List.of(), List.of(), type);
    }
  }

  /** A constant that is not given all its operands, and so is a function. */
  record Primitive(Span span, Constant constant, Type type) implements Core {}

  /** A constant with all its operands, if it has any. The constant stands at {@code head}. */
  record Operation(Span span, Span head, Constant constant, List<Core> operands, Type type)
      implements Core {}

  /** {@code fun parameter -> body}. The parameter may have a quantified type, or conjuncts. */
  record Lambda(Span span, Binder parameter, Core body, Type type) implements Core {
    public Type parameterType() {
      return type.part(0);
    }
  }

  /** {@code function a1 ... an}. */
  record Application(Span span, Core function, List<Core> arguments, Type type) implements Core {}

  /** {@code if condition then a else b}. */
  record If(Span span, Core condition, Core then, Core otherwise, Type type) implements Core {}

  /** {@code case scrutinee of arms}. */
  record Match(Span span, Core scrutinee, List<Arm> arms, Type type) implements Core {}

  /** {@code try body with handlers}. */
  record Try(Span span, Core body, List<Handler> handlers, Type type) implements Core {}

  /** <code>{l1 = e1, ...}</code>. */
  record ObjectLiteral(Span span, List<Slot> slots, Type type) implements Core {}

  /** {@code object.label}. */
  record Selection(Span span, Core object, String label, Type type) implements Core {}

  /** <code>{object with label = e}</code>. */
  record Update(Span span, Core object, Slot slot, Type type) implements Core {}

  /** {@code let x = e in body}. */
  record Let(Span span, Binding binding, Core body, Type type) implements Core {
    public Let(Span span, Binding binding, Core body) {
      this(span, binding, body, body.type());
    }
  }

  /** {@code rec f = e}: a group of one, and its name at the instance that the context takes. */
  record Rec(Span span, Group group, Variable result) implements Core {
    public Binding binding() {
      return group.members().get(0);
    }

    @Override
    public Type type() {
      return result.type();
    }
  }

  /** {@code let rec ... and ... in body}. */
  record LetRec(Span span, Group group, Core body, Type type) implements Core {
    public LetRec(Span span, Group group, Core body) {
      this(span, group, body, body.type());
    }
  }

  /** A term at a quantified type. */
  record Generalisation(List<Type> variables, Core term, Type type) implements Core {
    public Generalisation(List<Type> variables, Core term) {
      this(variables, term, Type.forall(variables, term.type()));
    }

    @Override
    public Span span() {
      return term.span();
    }
  }

  /**
   * A term at a type that says less: quantifiers are filled in, or parameters ask for more. Or at
   * one that the equations of the arms around it make the same.
   *
   * @param evidence null unless parameters differ in more than their outermost quantifiers
   */
  record Instance(Core term, Type type, @Nullable Subsumption evidence) implements Core {
    public Instance(Core term, Type type) {
      this(term, type, null);
    }

    @Override
    public Span span() {
      return term.span();
    }
  }

  /**
   * One term at several conjuncts. It is derived once, as the definition of a name of its own, and
   * each conjunct is an instance of that derivation. So nested conjuncts never multiply the tree.
   */
  record Conjunction(Binding binding, List<Variable> conjuncts, Type type) implements Core {
    public Conjunction(Binding binding, List<Variable> conjuncts) {
      this(binding, conjuncts, Type.intersection(Cores.typesOf(conjuncts)));
    }

    @Override
    public Span span() {
      return binding.definition().span();
    }
  }

  /** One value for each conjunct of a parameter. Only the back end makes it. */
  record Bundle(Span span, List<Variable> values, Type type) implements Core {
    public Bundle(Span span, List<Variable> values) {
      this(span, values, Type.of(Head.BUNDLE, Cores.typesOf(values)));
    }
  }

  /** The value that a bundle has for one conjunct. Only the back end makes it. */
  record Pick(Variable bundle, int index, Type type) implements Core {
    @Override
    public Span span() {
      return bundle.span();
    }
  }

  /** An arm of a {@code case}. */
  record Arm(TypedPattern pattern, @Nullable Core guard, Core body) {}

  /** What a {@code try} does with one class of exceptions, which it binds to a name. */
  record Handler(Form.Try.Catch caught, Binder binder, Core body) {}

  /** A field of an object, or a method if it has a name for self. */
  record Slot(String label, @Nullable Binder self, Core body) {}

  /** One method for each form. */
  interface Visitor<R> {
    R variable(Variable e);

    R primitive(Primitive e);

    R operation(Operation e);

    R lambda(Lambda e);

    R application(Application e);

    R conditional(If e);

    R match(Match e);

    R attempt(Try e);

    R object(ObjectLiteral e);

    R selection(Selection e);

    R update(Update e);

    R let(Let e);

    R rec(Rec e);

    R letRec(LetRec e);

    R generalisation(Generalisation e);

    R instance(Instance e);

    R conjunction(Conjunction e);

    R bundle(Bundle e);

    R pick(Pick e);
  }

  default <R> R accept(Visitor<R> visitor) {
    if (this instanceof Variable e) {
      return visitor.variable(e);
    } else if (this instanceof Operation e) {
      return visitor.operation(e);
    } else if (this instanceof Application e) {
      return visitor.application(e);
    } else if (this instanceof Lambda e) {
      return visitor.lambda(e);
    } else if (this instanceof If e) {
      return visitor.conditional(e);
    } else if (this instanceof Match e) {
      return visitor.match(e);
    } else if (this instanceof Let e) {
      return visitor.let(e);
    } else if (this instanceof Rec e) {
      return visitor.rec(e);
    } else if (this instanceof LetRec e) {
      return visitor.letRec(e);
    } else if (this instanceof Primitive e) {
      return visitor.primitive(e);
    } else if (this instanceof Instance e) {
      return visitor.instance(e);
    } else if (this instanceof Generalisation e) {
      return visitor.generalisation(e);
    } else if (this instanceof Conjunction e) {
      return visitor.conjunction(e);
    } else if (this instanceof ObjectLiteral e) {
      return visitor.object(e);
    } else if (this instanceof Selection e) {
      return visitor.selection(e);
    } else if (this instanceof Update e) {
      return visitor.update(e);
    } else if (this instanceof Try e) {
      return visitor.attempt(e);
    } else if (this instanceof Bundle e) {
      return visitor.bundle(e);
    }
    return visitor.pick((Pick) this);
  }
}
