package dev.bimorph.language.check;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Quantifiers;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Form;
import dev.bimorph.language.base.vocabulary.Pattern;
import dev.bimorph.language.base.vocabulary.Symbol;
import dev.bimorph.language.infer.DefinitionToType;
import dev.bimorph.language.infer.SystemRules;
import dev.bimorph.language.infer.registry.Systems;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.rules.Declarations;
import dev.bimorph.language.messages.DefinitionErrors;
import dev.bimorph.language.messages.Note;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.RankErrors;
import dev.bimorph.language.messages.RefinementErrors;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.messages.SignatureErrors;
import dev.bimorph.language.messages.SyntaxErrors;
import dev.bimorph.language.syntax.definition.Export;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Refuses what a system lacks, and collects the other definitions that its engine must know. */
final class Admission {
  /** A faulty definition fits anywhere, so that it causes no error in those that use it. */
  private static final Type ANYTHING = Type.variable();

  final Map<Binder, Type> definitions = new HashMap<>();

  /** The classes in declared and ascribed types that values may be written into. */
  final Set<Head> mutableClasses = new HashSet<>();

  /** The first part of the group that can keep state at a type variable, or null. */
  Note.@Nullable Imperative state;

  boolean hasFreeVariables;
  boolean namesAMember;
  boolean matchesIndex;
  boolean matchesFamily;
  boolean mayWarn;
  boolean maySlip;

  private final Library library;
  private final TypeSystem system;
  private final SystemRules rules;
  private final boolean isDeclaredImperative;
  private final Budget budget;
  private final Set<Binder> members = new HashSet<>();

  Admission(Library library, TypeSystem system, boolean imperative, Budget budget) {
    this.library = library;
    this.system = system;
    this.rules = Systems.rulesOf(system);
    this.isDeclaredImperative = imperative;
    this.budget = budget;
  }

  /** Whether only values may be generalised. */
  boolean isImperative() {
    return isDeclaredImperative || state != null;
  }

  void admit(List<DefinitionToType> group) {
    for (DefinitionToType goal : group) {
      members.add(goal.binder());
    }
    for (DefinitionToType goal : group) {
      if (goal.declared() != null) {
        mutableClasses.addAll(goal.declared().mutableClasses());
        requirePureParameters(goal.declared().typing().type(), goal.declared().span());
      }
      Exprs.forEach(goal.term(), part -> admit(part, goal.java()));
    }
  }

  /**
   * A pure system generalises any {@code let}, so it may not get a reference from a parameter
   * either.
   */
  private void requirePureParameters(Type type, Span span) {
    for (Type rest = type; rest.is(Head.ARROW) && !rest.isSimple(); rest = rest.part(1).body()) {
      requirePure(rest.part(0), span);
    }
  }

  private void requirePure(Type parameter, Span span) {
    for (Type quantified : parameter.isSimple() ? Set.<Type>of() : parameter.nodes()) {
      if (Quantifiers.handsOut(
          quantified, head -> head.equals(Head.REF) || mutableClasses.contains(head))) {
        throw SignatureErrors.parameterMakesContainer(span, parameter);
      }
    }
  }

  private void admitQuantifiers(Type ascribed, Span span, JavaClasses java) {
    require(
        SystemRules.Extension.ANY_RANK,
        others -> RankErrors.quantifiedAscription(span, system, others));
    Type floated = Quantifiers.atAnyRank(ascribed);
    if (floated == null) {
      throw RankErrors.misplacedQuantifier(span);
    }
    mutableClasses.addAll(
        new Declarations(java).mutableClassesIn(Type.arrow(floated, Type.UNIT), span));
    requirePure(floated, span);
  }

  private void admit(Expr e, JavaClasses java) {
    maySlip |= e instanceof Expr.Let let && let.binder().isOfStatement();
    if (e instanceof Expr.Var use && use.binder().is(Binder.Provenance.FREE)) {
      // `(c ? a : b)` parses, as an ascription. The systems that have always had free variables
      // allow the blank.
      if (!rules.has(SystemRules.Extension.ASSUMPTIONS)
          && use.span().text().matches("(?s)\\?\\s.*")) {
        throw SyntaxErrors.javaConditional(use.span());
      }
      hasFreeVariables = true;
    } else if (e instanceof Expr.Var use && use.binder().is(Binder.Provenance.DEFINITION)) {
      if (members.contains(use.binder())) {
        namesAMember = true;
      } else if (!definitions.containsKey(use.binder())) {
        maySlip |= Comparisons.concerns(use.binder(), library);
        Export export = library.exportOf(use.binder());
        definitions.put(use.binder(), export == null ? ANYTHING : imported(use, export));
      }
    } else if (e instanceof Expr.Const c) {
      admit(c.constant(), c.span());
    } else if (e instanceof Expr.Construct construct) {
      admit(construct.form(), construct.head());
      if (construct.form() instanceof Form.Case match) {
        match.arms().forEach(arm -> admit(arm.pattern()));
      }
      if (construct.form() instanceof Constant.Ascription ascription
          && !ascription.type().isSimple()) {
        admitQuantifiers(ascription.type(), construct.head(), java);
      }
    }
  }

  /**
   * Without refinement, a component of a hidden type could be taken out at another type than it was
   * put in.
   */
  private void admit(Pattern pattern) {
    for (int i = 0; i < pattern.parts().size(); i++) {
      Pattern part = pattern.parts().get(i);
      if (pattern instanceof Pattern.Foreign record
          && !(part instanceof Pattern.Wildcard)
          && record.deconstructor().hides(i)) {
        String component = record.deconstructor().components().get(i).name();
        require(
            SystemRules.Extension.REFINEMENT,
            others ->
                RefinementErrors.hiddenComponent(
                    part.span(), record.deconstructor().owner(), component, system, others));
      }
      admit(part);
    }
    matchesFamily |=
        pattern instanceof Pattern.Foreign form && form.deconstructor().family().size() > 1;
    matchesIndex |= pattern instanceof Pattern.Foreign record && record.deconstructor().isIndexed();
  }

  private void admit(Symbol constant, Span span) {
    mayWarn |= JavaWarnings.concerns(constant);
    maySlip |= constant instanceof Constant.Foreign call && JavaSlips.concerns(call.member());
    maySlip |= Comparisons.concerns(constant);
    if (constant instanceof Builtin builtin && builtin.usesReferences()) {
      // Only `ref` makes state. The other two work on what something else has made.
      requireReferences(
          new Note.Imperative(span, builtin.spelling(), Note.Imperative.Cause.REFERENCE),
          builtin == Builtin.REF);
    } else if (constant instanceof Constant.Foreign java && java.member().needsImperative()) {
      requireReferences(
          new Note.Imperative(span, java.member().spelling(), Note.Imperative.Cause.JAVA), true);
    } else if (constant instanceof Constant.Ascription ascription) {
      if (ascription.type().has(Type.Feature.CYCLE)) {
        require(
            SystemRules.Extension.RECURSIVE_TYPES,
            others -> DefinitionErrors.noRecursiveTypes(span, system, others));
      }
      if (ascription.type().has(Type.Feature.OBJECT)) {
        require(
            SystemRules.Extension.OBJECTS,
            others -> DefinitionErrors.noObjectTypes(span, system, others));
      }
    } else if (constant instanceof Form.ObjectOf
        || constant instanceof Form.Select
        || constant instanceof Form.Update) {
      require(
          SystemRules.Extension.OBJECTS,
          others -> DefinitionErrors.noObjects(span, system, others));
    }
  }

  private void requireReferences(Note.Imperative why, boolean makesState) {
    require(
        SystemRules.Extension.REFERENCES,
        others -> new Rejection(new Problem.NeedsImperative(why, others)));
    if (makesState && state == null) {
      state = why;
    }
  }

  private void require(
      SystemRules.Extension extension, Function<List<TypeSystem>, Rejection> otherwise) {
    if (!rules.has(extension)) {
      throw otherwise.apply(Systems.having(extension));
    }
  }

  private Type imported(Expr.Var use, Export export) {
    Typing typing = export.typing();
    String name = use.binder().name();
    if (export.imperative() && typing.type().has(Type.Feature.VARIABLE)) {
      requireReferences(
          new Note.Imperative(use.span(), name, Note.Imperative.Cause.DEFINITION), true);
    }
    hasFreeVariables |= !typing.free().isEmpty();
    if (!typing.free().isEmpty()
        && rules.has(SystemRules.Extension.ASSUMPTIONS)
        && !typing.type().has(Type.Feature.FORALL)
        && !typing.type().has(Type.Feature.CYCLE)
        && !typing.type().has(Type.Feature.OBJECT)) {
      // Its needs become this term's, whatever their conjuncts.
      admitted(use, export, typing.result());
      return typing.type();
    }
    return admitted(use, export, typing.type());
  }

  private Type admitted(Expr.Var use, Export export, Type type) {
    Typing admitted = rules.admit(Typing.closed(type), budget);
    if (admitted == null && type.has(Type.Feature.FORALL) && Quantifiers.isRank1(type)) {
      admitted = rules.admit(Typing.closed(Quantifiers.prenex(type, budget::spendOnType)), budget);
    }
    if (admitted == null) {
      throw DefinitionErrors.typeOfAnotherSystem(
          use.span(), use.binder().name(), export.typing(), system, export.system());
    }
    return admitted.type();
  }
}
