package dev.bimorph.language.check.driver;

import static java.util.Objects.requireNonNull;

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
import dev.bimorph.language.base.vocabulary.Dictionary;
import dev.bimorph.language.check.CheckedGroup;
import dev.bimorph.language.check.GroupInference;
import dev.bimorph.language.check.ParameterNames;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.choose.Functions;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.infer.DefinitionToType;
import dev.bimorph.language.java.rules.JavaViews;
import dev.bimorph.language.syntax.definition.Declared;
import dev.bimorph.language.syntax.definition.Definition;
import dev.bimorph.language.syntax.definition.Export;
import dev.bimorph.language.syntax.definition.General;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.definition.Settings;
import dev.bimorph.language.syntax.term.Constructs;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes the {@link General} versions of a group of definitions. */
final class Generaliser {
  /**
   * These give each use of a parameter a type of its own. A term runs the same in any other system.
   */
  private static final Set<TypeSystem> SPLIT_PARAMETERS =
      Set.of(
          TypeSystem.INTERSECTION,
          TypeSystem.INTERSECTION_ML,
          TypeSystem.INTERSECTION_P,
          TypeSystem.RANK2,
          TypeSystem.RANK2_RECURSIVE);

  private final Library library;

  Generaliser(Library library) {
    this.library = library;
  }

  /**
   * A quick test that spares most definitions the search: no default shows in their parameters, or
   * ML has no such type.
   */
  static boolean showsDefault(Typing typing) {
    Type type = typing.type();
    if (type.has(Type.Feature.CYCLE)
        || type.has(Type.Feature.INTERSECTION)
        || (type.has(Type.Feature.FORALL) && !Quantifiers.isRank1(type))) {
      return false;
    }
    for (Type rest = type; rest.is(Head.ARROW); rest = rest.part(1).body()) {
      for (Type node : rest.part(0).nodes()) {
        if (node.is(Head.INT) || node.is(Head.LONG) || node.is(Head.DOUBLE)) {
          return typing.free().isEmpty();
        }
      }
    }
    return false;
  }

  /**
   * The versions, typed and in the library; none if the group leaves nothing open. Unless the group
   * {@code isTyped} already, only its own system may decide.
   */
  List<Verdict.Accepted> versionsOf(List<Definition> group, boolean isTyped, Budget budget) {
    if (group.stream().noneMatch(this::hasOperator)
        || !group.stream()
            .allMatch(member -> Functions.isValue(requireNonNull(member.term()), library))) {
      return List.of();
    }
    Map<Binder, Binder> names = new HashMap<>();
    group.forEach(member -> names.put(member.binder(), versionOf(member)));
    List<DefinitionToType> goals = group.stream().map(member -> goalFor(member, names)).toList();
    Settings settings = group.get(0).settings();
    TypeSystem system =
        isTyped && SPLIT_PARAMETERS.contains(settings.system())
            ? TypeSystem.MYCROFT
            : settings.system();

    CheckedGroup checked = new GroupInference(library, settings, system, budget).general(goals);
    if (checked == null
        || checked.core().published().stream().anyMatch(each -> !each.typing().type().isSimple())) {
      return List.of();
    }
    List<Verdict.Accepted> versions = new ArrayList<>();
    for (Definition member : group) {
      Binder name = versionOf(member);
      Core core = checked.core().bindingOf(name).definition();
      Export export =
          new Export(
              settings.system(),
              checked.premises().imperative(),
              checked.typingOf(versions.size()),
              ParameterNames.of(core, 0, library));
      library.add(name, export);
      versions.add(new Verdict.Accepted(member.generalAs(name), export, checked, List.of()));
    }
    return versions;
  }

  private Binder versionOf(Definition member) {
    return library.definition(member.owner(), General.fieldFor(member.field()));
  }

  private boolean hasOperator(Definition member) {
    return Exprs.anyConstant(
            requireNonNull(member.term()),
            symbol ->
                symbol instanceof Builtin builtin
                    && (builtin.isArithmetic() || builtin.isComparison()))
        || member.uses().stream().anyMatch(use -> library.generalOf(use.binder()) != null);
  }

  /**
   * A field that names only itself becomes a {@code rec}, which can pass dictionaries of its own.
   */
  private DefinitionToType goalFor(Definition member, Map<Binder, Binder> names) {
    Expr term = requireNonNull(member.term());
    Binder self =
        names.size() == 1 && member.uses().stream().anyMatch(use -> names.containsKey(use.binder()))
            ? Binder.local(member.field())
            : null;
    Expr renamed =
        Exprs.replaceUses(
            term,
            use ->
                names.containsKey(use.binder())
                    ? new Expr.Var(use.span(), self != null ? self : names.get(use.binder()))
                    : use);
    return new DefinitionToType(
        versionOf(member),
        self == null ? renamed : new Expr.Rec(term.span(), self, renamed),
        null,
        member.java());
  }

  /**
   * A group that has no type at its defaults may still be an instance of its general versions: it
   * may declare a variable where it compares, or call itself at another type. Each member is then
   * that version, applied to its dictionaries.
   */
  List<DefinitionToType> asInstances(List<Definition> group, List<Verdict.Accepted> versions) {
    List<DefinitionToType> goals = new ArrayList<>();
    for (Definition member : group) {
      Verdict.Accepted version = versions.get(goals.size());
      Declared declared = member.declared();
      General general =
          General.of(
              version.definition().binder(),
              version.export().typing().type(),
              declared == null ? Type.UNIT : declared.typing().type());
      Span span = requireNonNull(member.term()).span();
      List<Expr> dictionaries =
          general.parameters().stream()
              .<Expr>map(each -> new Expr.Const(span, dictionaryFor(each, member)))
              .toList();
      Expr instance = Constructs.apply(span, new Expr.Var(span, general.binder()), dictionaries);
      List<Binder> parameters =
          version.export().parameterNames().stream()
              .skip(dictionaries.size())
              .map(Binder::local)
              .toList();
      Expr call =
          Constructs.apply(
              span,
              instance,
              parameters.stream().<Expr>map(name -> new Expr.Var(span, name)).toList());
      goals.add(
          new DefinitionToType(
              member.binder(), Exprs.lambdas(parameters, call), declared, member.java()));
    }
    return goals;
  }

  /** Where the declared type has no such operations, the default's dictionary makes it fail. */
  private static Constant dictionaryFor(General.Parameter open, Definition member) {
    Type usual = open.usual();
    boolean exists =
        open.kind().existsFor(usual.head())
            || (open.kind() == Dictionary.ORDER
                && (usual.isVariable() || JavaViews.isComparable(member.java(), usual)));
    return open.kind().at(exists ? usual : Type.INT);
  }
}
