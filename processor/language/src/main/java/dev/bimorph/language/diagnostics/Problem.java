package dev.bimorph.language.diagnostics;

import java.lang.Override;
import java.lang.String;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.types.Type;
import dev.bimorph.language.types.Typing;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One fault in a definition. */
public sealed interface Problem {
  /** The offending part. */
  Span span();

  default Code code() {
    return Code.UNTYPABLE;
  }

  /** The innermost parts at which two types disagree, if that is what is wrong. */
  default @Nullable Clash clash() {
    return null;
  }

  /** An occurrence of a name, with the type that it has there. */
  record Occurrence(Span span, Type type) {}

  /** A fault whose words depend on no audience. Only the other classes of this package make one. */
  record Stated(@Override Code code, Span span, String what, List<String> advice)
      implements Problem {}

  /** {@code because} is the earlier part that gave rise to the expectation, if there is one. */
  record Mismatch(
      Span span,
      Role role,
      Type expected,
      Type found,
      @Override Clash clash,
      @Nullable Span because)
      implements Problem {}

  /** Something of type {@code found} takes only {@code takes} arguments, and is given more. */
  record NotAFunction(Span span, @Nullable String name, Type found, int takes, int given)
      implements Problem {}

  /** Two uses of a name that must have one type: recursive calls, or uses of a parameter. */
  record UsesDiffer(
      String name, boolean recursive, Occurrence first, Occurrence second, @Override Clash clash)
      implements Problem {
    @Override
    public Span span() {
      return second.span();
    }
  }

  /** A recursive call has neither the definition's type nor, where that would do, an instance. */
  record CallDoesNotFit(
      String name, Type definition, Occurrence call, boolean instanceWouldDo, @Override Clash clash)
      implements Problem {
    @Override
    public Span span() {
      return call.span();
    }
  }

  /**
   * A term of a rank-2 type stands where only a simple type may, and its conjuncts do not unify.
   */
  record NotSimple(Span span, Type type, @Override Clash clash) implements Problem {}

  /** The term has the type {@code inferred}, but not the declared one. */
  record DeclarationFails(Span span, Typing declared, Typing inferred, Reason reason)
      implements Problem {
    /** Why not. */
    public enum Reason {
      NOT_AN_INSTANCE,
      NOT_DERIVABLE,
      OUTSIDE_THE_SYSTEM,
      VALUE_RESTRICTION,
      OTHER_FREE_VARIABLES
    }

    @Override
    public Code code() {
      return Code.SIGNATURE;
    }
  }

  /** The value restriction leaves a variable of a definition's type open. */
  record LeftOpen(Span span, Type type) implements Problem {
    @Override
    public Code code() {
      return Code.SIGNATURE;
    }
  }

  /** An {@code @Untypable} term has a type. */
  record HasType(Span span, TypeSystem system, Typing typing) implements Problem {
    @Override
    public Code code() {
      return Code.TYPABLE;
    }
  }

  /** An {@code @Untypable} term is not known to have a type in {@code system}, nor to have none. */
  record Unproven(Span span, TypeSystem system, Problem why) implements Problem {
    @Override
    public Code code() {
      return why.code();
    }
  }

  /** The work budget ran out: {@code Undecided} in an undecidable search, else {@code Limit}. */
  record OutOfBudget(@Override Code code, Span span, long steps) implements Problem {}

  /** A reference or a mutable container of Java's, in a definition that is not imperative. */
  record NeedsImperative(Span span, String name, boolean isJavaMember, List<TypeSystem> systems)
      implements Problem {
    @Override
    public Code code() {
      return Code.UNSUPPORTED;
    }
  }

  /** A problem that would not be there, had these choices not taken their defaults. */
  record AfterDefaults(Problem problem, List<DefaultTaken> defaults) implements Problem {
    @Override
    public Span span() {
      return problem.span();
    }

    @Override
    public Code code() {
      return problem.code();
    }

    @Override
    public boolean isFromInference() {
      return problem.isFromInference();
    }
  }

  /** One method for each kind of problem. */
  interface Visitor<R> {
    R stated(Stated problem);

    R mismatch(Mismatch problem);

    R notAFunction(NotAFunction problem);

    R usesDiffer(UsesDiffer problem);

    R callDoesNotFit(CallDoesNotFit problem);

    R notSimple(NotSimple problem);

    R declarationFails(DeclarationFails problem);

    R leftOpen(LeftOpen problem);

    R hasType(HasType problem);

    R unproven(Unproven problem);

    R outOfBudget(OutOfBudget problem);

    R needsImperative(NeedsImperative problem);

    R afterDefaults(AfterDefaults problem);
  }

  default <R> R accept(Visitor<R> visitor) {
    if (this instanceof Stated p) {
      return visitor.stated(p);
    } else if (this instanceof Mismatch p) {
      return visitor.mismatch(p);
    } else if (this instanceof NotAFunction p) {
      return visitor.notAFunction(p);
    } else if (this instanceof UsesDiffer p) {
      return visitor.usesDiffer(p);
    } else if (this instanceof CallDoesNotFit p) {
      return visitor.callDoesNotFit(p);
    } else if (this instanceof NotSimple p) {
      return visitor.notSimple(p);
    } else if (this instanceof DeclarationFails p) {
      return visitor.declarationFails(p);
    } else if (this instanceof LeftOpen p) {
      return visitor.leftOpen(p);
    } else if (this instanceof HasType p) {
      return visitor.hasType(p);
    } else if (this instanceof NeedsImperative p) {
      return visitor.needsImperative(p);
    } else if (this instanceof AfterDefaults p) {
      return visitor.afterDefaults(p);
    } else if (this instanceof Unproven p) {
      return visitor.unproven(p);
    }
    return visitor.outOfBudget((OutOfBudget) this);
  }

  /** Whether an engine found it, so that another system might not. */
  default boolean isFromInference() {
    return !(this instanceof Stated);
  }
}
