package dev.bimorph.processor.read.fluent;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.TypeArgument;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.java.model.OverloadSet;
import dev.bimorph.language.java.names.JavaResolver;
import dev.bimorph.language.java.rules.Overloads;
import dev.bimorph.language.java.rules.SealedTypes;
import dev.bimorph.language.messages.FluentErrors;
import dev.bimorph.language.syntax.parse.DottedName;
import dev.bimorph.language.syntax.parse.Surface;
import dev.bimorph.processor.host.JavaUnit;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a method reference, which names a Java member in a way that an IDE can follow. */
final class MethodReferences {
  /** For {@code fn}, which has an overload for each number of arguments. */
  static final int ANY_ARITY = -1;

  private static final int MOST_ARGUMENTS = 7;

  /** A record's component, and the record at any type arguments. */
  record Component(String name, Type record) {}

  private final FluentCall call;
  private final FluentScope scope;
  private final MemberReferenceTree reference;
  private final Span span;
  private final String name;

  /** The parameter types and then the result type, if a cast or a type witness gives them. */
  private final List<? extends Tree> written;

  private MethodReferences(FluentCall call, int index) {
    this.call = call;
    this.scope = call.scope();
    ExpressionTree argument = call.argument(index);
    this.span = scope.span(argument);
    if (!(FluentCall.bare(argument) instanceof MemberReferenceTree tree)) {
      throw FluentErrors.needsMethodReference(span, call.name());
    }
    this.reference = tree;
    this.name =
        tree.getMode() == MemberReferenceTree.ReferenceMode.NEW ? "new" : tree.getName().toString();
    while (argument instanceof ParenthesizedTree inner) {
      argument = inner.getExpression();
    }
    this.written =
        argument instanceof TypeCastTree cast
                && cast.getType() instanceof ParameterizedTypeTree generic
            ? generic.getTypeArguments()
            : call.tree().getTypeArguments();
  }

  static boolean isReference(ExpressionTree tree) {
    return FluentCall.bare(tree) instanceof MemberReferenceTree;
  }

  /** The member as a curried function of that many arguments, of which a receiver is the first. */
  static Surface function(FluentCall call, int index, int arity) {
    return new MethodReferences(call, index).function(arity);
  }

  static Component component(FluentCall call) {
    MethodReferences reference = new MethodReferences(call, 0);
    ClassDeclaration record = reference.owner();
    if (record == null
        || record.components().stream().noneMatch(each -> each.name().equals(reference.name))) {
      throw FluentErrors.notAComponent(reference.span);
    }
    reference.requireCompilable(record, record.methods(reference.name), 1);
    ClassDeclaration top = SealedTypes.topOf(record);
    int variables = top.parameters().size();
    return new Component(
        reference.name,
        call.scope()
            .names()
            .declarations()
            .type(
                top,
                Collections.nCopies(variables, TypeArgument.EXACT),
                Stream.generate(Type::variable).limit(variables).toList(),
                reference.span));
  }

  /** The class before the colons; null if a value stands there. */
  private @Nullable ClassDeclaration owner() {
    DottedName path = scope.path(reference.getQualifierExpression());
    boolean isValue =
        path == null
            || (!(reference.getQualifierExpression() instanceof ParameterizedTypeTree)
                && (scope.binds(path.first()) || scope.names().field(path) != null));
    return isValue ? null : scope.names().type(requireNonNull(path));
  }

  private Surface function(int wanted) {
    ClassDeclaration owner = owner();
    if (owner == null) {
      return new Surface.Selection(
          span, span, JavaValues.read(reference.getQualifierExpression(), scope), name);
    }
    JavaResolver names = scope.names();
    List<MemberDeclaration> all = names.members(owner, name, span).candidates();
    if (all.stream().allMatch(member -> member.result().is("dev.bimorph.Term"))) {
      throw FluentErrors.needsLambda(span, call.name());
    }
    requireCompilable(owner, all, wanted);
    int arity = written.isEmpty() ? wanted : written.size() - 1;
    List<MemberDeclaration> candidates =
        all.stream().filter(member -> member.arity() == arity).toList();
    if (candidates.size() > 1 && !written.isEmpty()) {
      List<JavaType> types = written.subList(0, arity).stream().map(this::view).toList();
      Overloads.Resolution javacs = Overloads.resolve(names.classes(), candidates, types);
      candidates =
          javacs.best().size() == 1 && !types.contains(JavaType.Unknown.TYPE)
              ? javacs.best()
              : candidates;
    }
    return names.overloaded(new OverloadSet(candidates.isEmpty() ? all : candidates), span);
  }

  /** Only its class counts. A box stays a box, so the method is the one that the IDE shows. */
  private JavaType view(Tree type) {
    DottedName path = scope.path(type);
    if (path == null) {
      return JavaType.Unknown.TYPE;
    }
    ClassDeclaration named = scope.names().type(path);
    return new JavaType.Named(
        named, Collections.nCopies(named.parameters().size(), JavaType.Unknown.TYPE));
  }

  /**
   * Javac would refuse an inexact reference (JLS 15.13) only after us, and without a cure. It takes
   * {@code Object} for each parameter, so the reference compiles just if one arity fits and takes
   * that.
   */
  private void requireCompilable(ClassDeclaration owner, List<MemberDeclaration> all, int wanted) {
    MemberDeclaration first = all.get(0);
    boolean isRaw =
        !owner.parameters().isEmpty()
            && !(reference.getQualifierExpression() instanceof ParameterizedTypeTree);
    boolean isOverloaded = all.size() > 1 || first.has(MemberDeclaration.Trait.VARARGS);
    boolean isGeneric =
        isRaw || (!first.variables().isEmpty() && reference.getTypeArguments() == null);
    if (!written.isEmpty()
        || !(isOverloaded || isGeneric)
        || (isRaw
            && !isOverloaded
            && first.variables().isEmpty()
            && !first.hasReceiver()
            && !first.isConstructor())) {
      return;
    }
    boolean isOfferedRaw = List.of("get", "call").contains(call.name()) && wanted <= 3;
    if (isOfferedRaw
        && all.stream()
            .anyMatch(
                member ->
                    takes(member, wanted)
                        && member.operands().stream().allMatch(MethodReferences::takesSetAndMap))) {
      return;
    }
    List<Integer> arities =
        IntStream.rangeClosed(1, MOST_ARGUMENTS)
            .filter(
                n ->
                    (wanted == ANY_ARITY || n == wanted)
                        && all.stream().anyMatch(member -> takes(member, n)))
            .boxed()
            .toList();
    if (arities.size() != 1
        || all.stream()
            .noneMatch(member -> takes(member, arities.get(0)) && takesObjects(member))) {
      throw FluentErrors.javacCannotResolve(
          span, isOverloaded, spelling(owner, first, isOverloaded));
    }
  }

  private static boolean takes(MemberDeclaration member, int arguments) {
    return member.has(MemberDeclaration.Trait.VARARGS)
        ? arguments >= member.arity() - 1
        : arguments == member.arity();
  }

  /** What {@code Methods.OfRaw1} offers for each parameter. */
  private static boolean takesSetAndMap(JavaType type) {
    return (type instanceof JavaType.Variable variable && variable.bounds().isEmpty())
        || Stream.of(
                "java.lang.Object",
                "java.lang.Iterable",
                "java.util.Collection",
                "java.util.Set",
                "java.util.Map")
            .anyMatch(type::is);
  }

  private static boolean takesObjects(MemberDeclaration member) {
    return member.operands().stream()
        .map(
            type ->
                type instanceof JavaType.ArrayOf array
                        && member.has(MemberDeclaration.Trait.VARARGS)
                    ? array.element()
                    : type)
        .allMatch(
            type ->
                type.is("java.lang.Object")
                    || (type instanceof JavaType.Variable variable && variable.bounds().isEmpty()));
  }

  /** What to write for the whole call. */
  private String spelling(ClassDeclaration owner, MemberDeclaration first, boolean isOverloaded) {
    String type =
        String.join(".", requireNonNull(JavaUnit.segments(reference.getQualifierExpression())));
    if (!isOverloaded && first.hasReceiver() && first.variables().isEmpty()) {
      String wildcards = String.join(", ", Collections.nCopies(owner.parameters().size(), "?"));
      return type + "<" + wildcards + ">::" + name;
    }
    String member =
        name.equals("new")
            ? "make(" + type + ".class"
            : "call(" + type + ".class, \"" + name + "\"";
    return switch (call.name()) {
      case "fn" -> member + ")";
      case "get", "call" -> member + ", ...)";
      default -> call.name() + "(" + (call.name().equals("fold") ? "start, " : "") + member + "))";
    };
  }
}
