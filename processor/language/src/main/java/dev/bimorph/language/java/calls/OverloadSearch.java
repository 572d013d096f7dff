package dev.bimorph.language.java.calls;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.infer.solve.Freezer;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.java.rules.Applicability;
import dev.bimorph.language.java.rules.Overloads;
import dev.bimorph.language.messages.ChoiceErrors;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.term.Expr;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Narrows the overloads of one name as its arguments' types become known. For {@code Math.abs x},
 * four stay possible until {@code x} is known to be a {@code long}; then javac's choice is certain.
 */
public final class OverloadSearch {
  private final JavaClasses java;
  private final CallSite site;
  private final Node type;
  private final Span span;
  private final List<MemberDeclaration> candidates;
  private final @Nullable MemberDeclaration byDefault;
  private List<MemberDeclaration> possible;

  /** {@code byDefault} is the member that the name meant before any inference, if it meant one. */
  public OverloadSearch(
      JavaClasses java,
      CallSite site,
      Node type,
      Span span,
      List<MemberDeclaration> members,
      @Nullable MemberDeclaration byDefault) {
    this.java = java;
    this.site = site;
    this.type = type;
    this.span = span;
    this.candidates = site.written().readings(members);
    this.byDefault = byDefault;
    this.possible = candidates;
  }

  public List<MemberDeclaration> possible() {
    return possible;
  }

  /** The other members that the name may have meant. */
  public List<MemberDeclaration> rivalsOf(MemberDeclaration member) {
    return rivalsOf(member, candidates);
  }

  static List<MemberDeclaration> rivalsOf(MemberDeclaration member, List<MemberDeclaration> all) {
    return all.stream().filter(other -> !other.unspread().equals(member.unspread())).toList();
  }

  /**
   * The member that javac would call, or null while that is open. It throws a rejection if there is
   * none.
   */
  public @Nullable MemberDeclaration narrow() {
    if (candidates.size() == 1 && !site.written().isExact()) {
      return candidates.get(0);
    }
    Overloads.Resolution resolution = site.among(candidates);
    possible = resolution.possible();
    if (possible.isEmpty()) {
      return toBlame();
    } else if (!resolution.isCertain() && !unknowns().isEmpty()) {
      return null;
    } else if (resolution.best().size() != 1) {
      throw ambiguous(resolution.best());
    }
    return resolution.best().get(0);
  }

  /**
   * For a call to which no member applies. With a default, or only one member of that arity,
   * inference can point at the argument that is wrong.
   */
  public MemberDeclaration toBlame() {
    List<Expr> operands = site.written().operands();
    List<MemberDeclaration> ofThisArity =
        DefaultOverload.prefer(
            candidates.stream().filter(each -> each.arity() == operands.size()).toList(),
            each -> (each.spreadFrom() == null) == (site.written().bracketed() < 0));
    if (ofThisArity.size() == 1 || byDefault != null) {
      return ofThisArity.size() == 1 ? ofThisArity.get(0) : requireNonNull(byDefault);
    }
    Freezer freezer = new Freezer();
    boolean hasReceiver =
        site.written().bracketed() < 0
            ? operands.size() > 1 && candidates.stream().allMatch(MemberDeclaration::hasReceiver)
            : site.written().bracketed() < operands.size();
    int from = hasReceiver ? 1 : 0;
    List<Node> arguments =
        site.arguments(site.written().isExact() ? operands.size() : Math.max(1, operands.size()));
    throw ChoiceErrors.noOverloadApplies(
        span,
        candidates.get(0).spelling(),
        IntStream.range(from, arguments.size())
            .mapToObj(
                i ->
                    i < operands.size()
                            && operands.get(i) instanceof Expr.Const c
                            && c.constant() instanceof Constant.Literal literal
                        ? Type.of(literal.head())
                        : freezer.freeze(arguments.get(i)))
            .toList(),
        operands.subList(from, operands.size()).stream().map(Expr::span).toList(),
        signatures(
            ofThisArity.isEmpty()
                ? candidates
                : candidates.stream().filter(each -> each.arity() == operands.size()).toList()));
  }

  /** Whether all that is left is a partial application, for which nothing speaks. */
  public boolean noneApplies() {
    return site.among(candidates).best().isEmpty();
  }

  private Rejection ambiguous(List<MemberDeclaration> members) {
    return ChoiceErrors.ambiguous(span, candidates.get(0).spelling(), signatures(members));
  }

  public static List<String> signatures(List<MemberDeclaration> members) {
    return members.stream().map(MemberDeclaration::signature).distinct().toList();
  }

  /** The result type on which all possible members agree, or null. */
  public @Nullable JavaType commonResult() {
    return !possible.isEmpty()
            && possible.stream()
                .allMatch(
                    each ->
                        each.arity() == possible.get(0).arity()
                            && each.result().equals(possible.get(0).result()))
        ? possible.get(0).result()
        : null;
  }

  private int widestArity() {
    return possible.stream().mapToInt(MemberDeclaration::arity).max().orElse(0);
  }

  public List<Node> arguments() {
    return site.arguments(widestArity());
  }

  /**
   * The variables that could narrow the search: unknown arguments, or else the unknown parts of the
   * others.
   */
  public List<Node> unknowns() {
    List<Node> arguments = arguments();
    List<Node> typed =
        IntStream.range(0, arguments.size())
            .filter(i -> !site.written().isNull(i))
            .mapToObj(arguments::get)
            .toList();
    List<Node> unknowns =
        new ArrayList<>(typed.stream().filter(Node::isVariable).map(Node::find).toList());
    if (unknowns.isEmpty()) {
      unknowns.addAll(site.variablesIn(typed));
    }
    Node rest = type.after(arguments.size());
    if (rest.isVariable()
        && (arguments.size() < widestArity()
            || possible.stream().anyMatch(each -> each.arity() != widestArity()))) {
      unknowns.add(rest.find());
    }
    return unknowns;
  }

  /** Whether some member would stay possible if a variable had this type. */
  public boolean accepts(Node variable, JavaType view) {
    return possible.stream()
        .anyMatch(
            member -> {
              List<Node> arguments = site.arguments(member.arity());
              return IntStream.range(0, arguments.size())
                  .filter(i -> arguments.get(i).find().equals(variable.find()))
                  .allMatch(i -> Applicability.mayPass(java, view, member.operands().get(i)));
            });
  }

  /**
   * The member to take when no more will be learned, or null if there is none. The result may
   * decide where the arguments do not, then each of the {@code preferences} in turn, and last the
   * default.
   */
  public @Nullable MemberDeclaration likeliest(List<Predicate<MemberDeclaration>> preferences) {
    Overloads.Resolution resolution = site.among(candidates);
    List<JavaType> views = site.views(widestArity());
    if (resolution.best().size() == 1 && !views.contains(JavaType.Unknown.TYPE)) {
      return resolution.best().get(0);
    }
    List<MemberDeclaration> left = DefaultOverload.prefer(possible, site::fitsResult);
    for (Predicate<MemberDeclaration> preference : preferences) {
      left = DefaultOverload.prefer(left, preference);
    }
    if (left.size() == 1 || left.contains(byDefault)) {
      return left.size() == 1 ? left.get(0) : byDefault;
    }
    return DefaultOverload.among(java, left, views.subList(0, arguments().size()), span)
        .map(JavaMember::declaration)
        .orElse(forWholeNumbers(left));
  }

  /** Of overloads that take only primitive numbers, the one that an {@code int} would go to. */
  private @Nullable MemberDeclaration forWholeNumbers(List<MemberDeclaration> members) {
    int given = site.written().operands().size();
    List<MemberDeclaration> whole = members.stream().filter(each -> each.arity() == given).toList();
    if (given == 0
        || !whole.stream()
            .flatMap(each -> each.operands().stream())
            .allMatch(JavaType.Primitive.class::isInstance)) {
      return null;
    }
    List<MemberDeclaration> best =
        Overloads.resolve(java, whole, Collections.nCopies(given, new JavaType.Primitive(Head.INT)))
            .best();
    return best.size() == 1 ? best.get(0) : null;
  }

  /**
   * A guess may be overtaken by what is learned later. Another member than javac's is never called
   * in silence.
   */
  public void requireJavasChoice(MemberDeclaration member) {
    List<MemberDeclaration> alike =
        candidates.stream()
            .filter(
                each ->
                    each.arity() == member.arity() && each.hasReceiver() == member.hasReceiver())
            .toList();
    Overloads.Resolution resolution = alike.size() > 1 ? site.among(alike) : null;
    if (resolution != null
        && resolution.isCertain()
        && !resolution.best().isEmpty()
        && !resolution.best().equals(List.of(member))) {
      throw ambiguous(Stream.concat(Stream.of(member), resolution.best().stream()).toList());
    }
  }
}
