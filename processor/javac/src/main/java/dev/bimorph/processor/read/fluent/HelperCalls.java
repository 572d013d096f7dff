package dev.bimorph.processor.read.fluent;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import dev.bimorph.Term;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.java.rules.JavaViews;
import dev.bimorph.language.java.rules.KnownClasses;
import dev.bimorph.language.java.rules.Overloads;
import dev.bimorph.language.java.rules.Varargs;
import dev.bimorph.language.messages.FluentErrors;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.parse.Surface;
import dev.bimorph.language.syntax.parse.WrittenPattern;
import dev.bimorph.processor.classes.CompilerClass;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Expands helper methods. Each use of a parameter reads its argument afresh. */
final class HelperCalls {
  private final FluentReader reader;

  HelperCalls(FluentReader reader) {
    this.reader = reader;
  }

  static boolean isHelper(MemberDeclaration method, int arguments) {
    int parameters = method.parameters().size();
    return !method.hasReceiver()
        && isTerm(method.result())
        && (method.has(MemberDeclaration.Trait.VARARGS)
            ? arguments >= parameters - 1
            : arguments == parameters)
        && IntStream.range(0, parameters)
            .allMatch(
                i ->
                    isSpread(method, i)
                        ? isTerm(method.parameters().get(i).parts().get(0))
                        : isTerm(method.parameters().get(i))
                            || isConstant(method.parameters().get(i)));
  }

  private static boolean isSpread(MemberDeclaration method, int index) {
    return method.has(MemberDeclaration.Trait.VARARGS) && index == method.parameters().size() - 1;
  }

  private static boolean isTerm(JavaType type) {
    return type.is("dev.bimorph.Term");
  }

  private static boolean isConstant(JavaType type) {
    return type instanceof JavaType.Primitive || type.is("java.lang.String");
  }

  Surface expand(FluentCall call, ClassDeclaration owner) {
    FluentScope scope = call.scope();
    MemberDeclaration method = choose(call, owner);
    TypeElement home = ((CompilerClass) (method == null ? owner : method.declarer())).element();
    MethodTree helper =
        method == null ? null : declaration(scope.unit().declarationOf(home), method);
    if (method == null || helper == null) {
      throw owner.methods(call.name()).isEmpty()
          ? scope.names().unknown().member(owner, call.name(), call.nameSpan())
          : FluentErrors.notAHelper(call.span(), call.name(), owner.name().simpleName());
    } else if (scope.expanding().contains(helper)) {
      throw FluentErrors.recursiveHelper(call.span(), call.name());
    }
    FluentScope inner =
        scope.insideHelper(
            helper,
            scope.lookups().names(home, scope.unit(), scope.names().definitions()),
            call.span());
    Set<ExpressionTree> unused = new LinkedHashSet<>();
    for (int i = 0; i < helper.getParameters().size(); i++) {
      inner =
          inner.with(
              helper.getParameters().get(i).getName().toString(),
              argument(call, method, i, unused));
    }
    Surface expansion = reader.body(helper.getBody(), inner, reader::term);
    for (ExpressionTree argument : List.copyOf(unused)) {
      expansion = checkedBeside(reader.term(argument, scope), expansion);
    }
    return expansion;
  }

  /**
   * An argument that the helper does not use must still have a type, but never runs: {@code let _ =
   * fun _ -> a in body}.
   */
  private static Surface checkedBeside(Surface argument, Surface body) {
    Span span = argument.span();
    Surface never =
        new Surface.Lambda(
            span, List.of(new WrittenPattern.Variable(span, Binder.wildcard())), argument);
    return new Surface.LetIn(
        body.span(), new WrittenPattern.Variable(span, Binder.wildcard()), never, body);
  }

  /**
   * The term that each use of a parameter stands for. The argument counts as {@code unused} until
   * there is one.
   */
  private Function<Span, Surface> onUse(
      ExpressionTree argument, FluentScope scope, Set<ExpressionTree> unused) {
    unused.add(argument);
    return use -> {
      unused.remove(argument);
      return reader.term(argument, scope);
    };
  }

  /** The helper that javac calls, or null. */
  private static @Nullable MemberDeclaration choose(FluentCall call, ClassDeclaration owner) {
    List<MemberDeclaration> helpers =
        owner.methods(call.name()).stream()
            .filter(method -> isHelper(method, call.arguments().size()))
            .toList();
    if (helpers.size() <= 1) {
      return helpers.stream().findAny().orElse(null);
    }
    JavaClasses java = call.scope().names().classes();
    List<JavaType> arguments =
        call.arguments().stream().map(argument -> typeOf(argument, call.scope())).toList();
    return Overloads.resolve(java, Varargs.readings(helpers, arguments.size()), arguments)
        .best()
        .stream()
        .map(MemberDeclaration::unspread)
        .findFirst()
        .orElse(null);
  }

  private static JavaType typeOf(ExpressionTree argument, FluentScope scope) {
    JavaClasses java = scope.names().classes();
    Object value = constantOrNull(argument, scope);
    JavaType term = KnownClasses.named(java, Term.class).ownType();
    FluentScope.BoundValue bound = scope.boundAt(argument);
    if (value != null) {
      return JavaViews.ofArgument(java, Type.of(new Constant.Literal(value).head()));
    }
    return bound != null && bound.isVarargs() ? new JavaType.ArrayOf(term) : term;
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

  private FluentScope.BoundValue argument(
      FluentCall call, MemberDeclaration method, int index, Set<ExpressionTree> unused) {
    FluentScope scope = call.scope();
    if (isSpread(method, index)) {
      List<Function<Span, Surface>> terms = new ArrayList<>();
      for (ExpressionTree argument : call.arguments().subList(index, call.arguments().size())) {
        FluentScope.BoundValue passedOn = scope.boundAt(FluentCall.bare(argument));
        terms.addAll(
            passedOn != null && passedOn.isVarargs()
                ? passedOn.terms()
                : List.of(onUse(argument, scope, unused)));
      }
      return new FluentScope.BoundValue(terms, true, null);
    }
    ExpressionTree argument = call.argument(index);
    JavaType type = method.parameters().get(index);
    if (!isConstant(type)) {
      return new FluentScope.BoundValue(List.of(onUse(argument, scope, unused)), false, null);
    }
    Object given = new ConstantExpressions(scope).valueOf(argument);
    Object value =
        ConstantExpressions.cast(
            type instanceof JavaType.Primitive
                ? TypeKind.valueOf(type.toString().toUpperCase(Locale.ROOT))
                : TypeKind.NONE,
            given);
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
      @Nullable ClassTree owner, MemberDeclaration wanted) {
    List<String> types = wanted.parameters().stream().map(JavaType::toString).toList();
    for (Tree member : owner == null ? List.<Tree>of() : owner.getMembers()) {
      if (member instanceof MethodTree method
          && method.getName().contentEquals(wanted.name())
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
