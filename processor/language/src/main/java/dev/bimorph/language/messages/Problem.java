package dev.bimorph.language.messages;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.Typing;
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

  default Problem withoutNotes() {
    return this;
  }

  /** An occurrence of a name, with the type that it has there. */
  record Occurrence(Span span, Type type) {}

  /** A place that an error shows, and what it says of it. */
  record Mark(Span span, String label) {}

  /** A {@code ???}, the type that belongs there, and the names in scope that fit. */
  record Hole(Span span, Type type, List<String> fitting) {}

  /** The term has a type, but for its holes. */
  record Holes(List<Hole> holes) implements Problem {
    @Override
    public Span span() {
      return holes.get(0).span();
    }

    @Override
    public Code code() {
      return Code.HOLE;
    }
  }

  /** A fault whose words depend on no audience. Only the other classes of this package make one. */
  record Stated(
      @Override Code code,
      Kind kind,
      Span span,
      String what,
      List<String> advice,
      List<Mark> others)
      implements Problem {}

  /** The stated problems that later passes look for. */
  enum Kind {
    UNKNOWN_NAME,
    NO_OVERLOAD,
    OTHER
  }

  default boolean is(Kind kind) {
    return this instanceof Stated stated && stated.kind() == kind;
  }

  /**
   * The types do not settle which member {@code name} is.
   *
   * @param lacksReceiver whether it is selected from a term of unknown type
   * @param candidates the signatures or records that it may mean
   * @param proposals sets of ascriptions that might settle it, as yet untried
   * @param misspelling the better error, if no proposal works and a record has nearly that name
   * @param cure the ascriptions of a proposal that works, as a user would write them
   */
  record OpenChoice(
      Span span,
      String name,
      boolean lacksReceiver,
      List<String> candidates,
      List<List<Occurrence>> proposals,
      @Nullable Problem misspelling,
      List<String> cure)
      implements Problem {
    @Override
    public Code code() {
      return Code.UNRESOLVED;
    }
  }

  /** {@code because} is the earlier part that gave rise to the expectation, if there is one. */
  record Mismatch(
      Span span,
      Role role,
      Type expected,
      Type found,
      @Override Clash clash,
      @Nullable Span because)
      implements Problem {}

  /**
   * Something of type {@code found} takes only {@code takes} arguments, and is given more.
   *
   * @param function where it stands
   * @param origin the earlier place that gave it that type, if inference knows one
   */
  record NotAFunction(
      Span span,
      @Nullable String name,
      Type found,
      int takes,
      int given,
      Span function,
      Span argument,
      @Nullable Span origin)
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

  /**
   * A definition whose patterns refine has all these types, none of which is more general than
   * another.
   */
  record SeveralTypes(Span span, List<Type> types) implements Problem {
    @Override
    public Code code() {
      return Code.UNDECIDED;
    }
  }

  /**
   * No guessed type holds. {@code why} is the failure of the best guess, and null if there was none
   * to make.
   */
  record NoGuessHolds(Span span, @Nullable Problem why) implements Problem {
    @Override
    public Code code() {
      return Code.UNDECIDED;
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

  /**
   * State at a type variable, in a system that lacks the value restriction. {@code systems} have
   * it.
   */
  record NeedsImperative(Note.Imperative state, List<TypeSystem> systems) implements Problem {
    @Override
    public Span span() {
      return state.span();
    }

    @Override
    public Code code() {
      return Code.UNSUPPORTED;
    }
  }

  /** A problem, and how it came about. */
  record Noted(Problem problem, Note note) implements Problem {
    @Override
    public Span span() {
      return problem.span();
    }

    @Override
    public Code code() {
      return problem.code();
    }

    @Override
    public @Nullable Clash clash() {
      return problem.clash();
    }

    @Override
    public boolean isFromInference() {
      return problem.isFromInference();
    }

    @Override
    public Problem withoutNotes() {
      return problem.withoutNotes();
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

    R noted(Noted problem);

    R holes(Holes problem);

    R severalTypes(SeveralTypes problem);

    R noGuessHolds(NoGuessHolds problem);

    R openChoice(OpenChoice problem);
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
    } else if (this instanceof Noted p) {
      return visitor.noted(p);
    } else if (this instanceof OpenChoice p) {
      return visitor.openChoice(p);
    } else if (this instanceof SeveralTypes p) {
      return visitor.severalTypes(p);
    } else if (this instanceof NoGuessHolds p) {
      return visitor.noGuessHolds(p);
    } else if (this instanceof Holes p) {
      return visitor.holes(p);
    } else if (this instanceof Unproven p) {
      return visitor.unproven(p);
    }
    return visitor.outOfBudget((OutOfBudget) this);
  }

  /** Whether an engine found it, so that another system might not. */
  default boolean isFromInference() {
    return !(this instanceof Stated || this instanceof OpenChoice);
  }
}
