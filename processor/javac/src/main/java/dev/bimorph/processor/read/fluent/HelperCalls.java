package dev.bimorph.processor.read.fluent;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.java.rules.Supertypes;
import dev.bimorph.language.messages.FluentErrors;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.parse.Surface;
import dev.bimorph.processor.classes.symbols.Symbols;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Expands helper methods. Each use of a parameter reads its argument afresh. */
final class HelperCalls {
  private final FluentReader reader;

  HelperCalls(FluentReader reader) {
    this.reader = reader;
  }

  static boolean isHelper(ExecutableElement method, int arguments) {
    int parameters = method.getParameters().size();
    return Symbols.isStatic(method)
        && Symbols.isTerm(method.getReturnType())
        && (method.isVarArgs() ? arguments >= parameters - 1 : arguments == parameters)
        && IntStream.range(0, parameters)
            .allMatch(
                i ->
                    Symbols.isTerm(typeAt(method, i))
                        || (isConstant(typeAt(method, i)) && !isSpread(method, i)));
  }

  private static boolean isSpread(ExecutableElement method, int index) {
    return method.isVarArgs() && index >= method.getParameters().size() - 1;
  }

  /** The type of the argument at an index, which for varargs is that of an element. */
  private static TypeMirror typeAt(ExecutableElement method, int index) {
    TypeMirror type =
        method.getParameters().get(Math.min(index, method.getParameters().size() - 1)).asType();
    return isSpread(method, index) ? ((ArrayType) type).getComponentType() : type;
  }

  private static boolean isConstant(TypeMirror type) {
    return type.getKind().isPrimitive() || Symbols.is(type, "java.lang.String");
  }

  Surface expand(FluentCall call, TypeElement owner) {
    FluentScope scope = call.scope();
    ExecutableElement method = choose(call, owner);
    MethodTree helper =
        method == null
            ? null
            : declaration(scope.unit().declarationOf(Symbols.ownerOf(method)), method);
    if (method == null || helper == null) {
      throw scope.lookups().symbols().methods(owner, call.name()).isEmpty()
          ? scope.names().noSuchMember(owner, call.name(), call.nameSpan())
          : FluentErrors.notAHelper(call.span(), call.name(), owner.getSimpleName().toString());
    } else if (scope.expanding().contains(helper)) {
      throw FluentErrors.recursiveHelper(call.span(), call.name());
    }
    FluentScope inner =
        scope.insideHelper(
            helper,
            scope.lookups().namesIn(Symbols.ownerOf(method), scope.names(), scope.unit()),
            call.span());
    for (int i = 0; i < helper.getParameters().size(); i++) {
      inner =
          inner.with(helper.getParameters().get(i).getName().toString(), argument(call, method, i));
    }
    return reader.body(helper.getBody(), inner, reader::term);
  }

  /** As javac does: without varargs if possible, and then with the narrowest primitives. */
  private static @Nullable ExecutableElement choose(FluentCall call, TypeElement owner) {
    List<ExecutableElement> helpers =
        call.scope().lookups().symbols().methods(owner, call.name()).stream()
            .filter(method -> isHelper(method, call.arguments().size()))
            .toList();
    List<ExecutableElement> fitting =
        helpers.size() > 1
            ? helpers.stream().filter(method -> fits(call, method)).toList()
            : helpers;
    return fitting.stream()
        .min(
            Comparator.comparing(ExecutableElement::isVarArgs)
                .thenComparingInt(
                    method ->
                        method.getParameters().stream()
                            .mapToInt(each -> width(each.asType().getKind()))
                            .sum()))
        .orElse(null);
  }

  private static int width(TypeKind kind) {
    return List.of(
            TypeKind.BYTE,
            TypeKind.SHORT,
            TypeKind.CHAR,
            TypeKind.INT,
            TypeKind.LONG,
            TypeKind.FLOAT,
            TypeKind.DOUBLE)
        .indexOf(kind);
  }

  private static boolean fits(FluentCall call, ExecutableElement method) {
    for (int i = 0; i < call.arguments().size(); i++) {
      Object value = constantOrNull(call.argument(i), call.scope());
      TypeMirror type = typeAt(method, i);
      FluentScope.BoundValue bound = call.scope().boundAt(call.argument(i));
      boolean fits =
          value == null
              ? Symbols.isTerm(type) && (bound == null || !bound.isVarargs() || isSpread(method, i))
              : type.getKind().isPrimitive()
                  ? Supertypes.widens(
                      new Constant.Literal(value).head(),
                      type.getKind() == TypeKind.BOOLEAN
                          ? Head.BOOL
                          : requireNonNull(Head.scalar(type.toString())))
                  : value instanceof String && isConstant(type);
      if (!fits) {
        return false;
      }
    }
    return true;
  }

  private static @Nullable Object constantOrNull(ExpressionTree argument, FluentScope scope) {
    try {
      return FluentCall.of(argument, scope) != null
          ? null
          : new ConstantExpressions(scope).valueOf(argument);
    } catch (Rejection aTerm) {
      return null;
    }
  }

  private FluentScope.BoundValue argument(FluentCall call, ExecutableElement method, int index) {
    FluentScope scope = call.scope();
    if (isSpread(method, index)) {
      List<Function<Span, Surface>> terms = new ArrayList<>();
      for (ExpressionTree argument : call.arguments().subList(index, call.arguments().size())) {
        FluentScope.BoundValue passedOn = scope.boundAt(FluentCall.bare(argument));
        terms.addAll(
            passedOn != null && passedOn.isVarargs()
                ? passedOn.terms()
                : List.of(use -> reader.term(argument, scope)));
      }
      return new FluentScope.BoundValue(terms, true, null);
    }
    ExpressionTree argument = call.argument(index);
    TypeMirror type = typeAt(method, index);
    if (!isConstant(type)) {
      return new FluentScope.BoundValue(List.of(use -> reader.term(argument, scope)), false, null);
    }
    Object given = new ConstantExpressions(scope).valueOf(argument);
    Object value = ConstantExpressions.cast(type.getKind(), given);
    // A number that needs no conversion is still the one that was written, with its digits.
    return new FluentScope.BoundValue(
        List.of(
            use ->
                value.equals(given)
                    ? JavaValues.read(argument, scope)
                    : Surface.literal(use, JavaValues.widened(value))),
        false,
        value);
  }

  /**
   * Trees are not attributed, so the declaration is found by the simple names of its parameters'
   * types.
   */
  private static @Nullable MethodTree declaration(
      @Nullable ClassTree owner, ExecutableElement wanted) {
    List<String> types =
        wanted.getParameters().stream().map(each -> simpleName(each.asType().toString())).toList();
    for (Tree member : owner == null ? List.<Tree>of() : owner.getMembers()) {
      if (member instanceof MethodTree method
          && method.getName().contentEquals(wanted.getSimpleName())
          && method.getBody() != null
          && method.getParameters().stream()
              .map(each -> simpleName(each.getType().toString()))
              .toList()
              .equals(types)) {
        return method;
      }
    }
    return null;
  }

  private static String simpleName(String type) {
    return type.replace("...", "[]").replaceAll(".*[. ](?=\\w)", "").replace(" ", "");
  }
}
