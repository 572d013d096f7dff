package dev.bimorph.processor.read.fluent;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.TypeCastTree;
import dev.bimorph.Dsl;
import dev.bimorph.Match;
import dev.bimorph.Term;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.vocabulary.Words;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.java.names.JavaResolver;
import dev.bimorph.language.java.names.JavaScope;
import dev.bimorph.language.messages.FluentErrors;
import dev.bimorph.language.messages.NameErrors;
import dev.bimorph.language.syntax.parse.DottedName;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A method call in a fluent term. Javac has not checked it yet, so nothing about it can be assumed.
 */
record FluentCall(MethodInvocationTree tree, FluentScope scope) {
  private static final List<JavaClass> WITH_STATIC_METHODS = List.of(JavaClass.of(Dsl.class));
  private static final List<JavaClass> WITH_CHAINS =
      List.of(JavaClass.of(Term.class), JavaClass.of(Match.class));

  /** The call that an expression is, inside any parentheses and casts; or null. */
  static @Nullable FluentCall of(@Nullable ExpressionTree expression, FluentScope scope) {
    return expression != null && bare(expression) instanceof MethodInvocationTree call
        ? new FluentCall(call, scope)
        : null;
  }

  static ExpressionTree bare(ExpressionTree tree) {
    if (tree instanceof ParenthesizedTree inner) {
      return bare(inner.getExpression());
    }
    return tree instanceof TypeCastTree cast ? bare(cast.getExpression()) : tree;
  }

  String name() {
    return tree.getMethodSelect() instanceof MemberSelectTree select
        ? select.getIdentifier().toString()
        : tree.getMethodSelect() instanceof IdentifierTree simple
            ? simple.getName().toString()
            : "";
  }

  /** What stands before the dot: a term, an unfinished construct or a class. */
  @Nullable ExpressionTree receiver() {
    return tree.getMethodSelect() instanceof MemberSelectTree select
        ? select.getExpression()
        : null;
  }

  /** The call before this one in a chain, if it has that name. */
  @Nullable FluentCall previous(String name) {
    FluentCall previous = of(receiver(), scope);
    return previous != null && previous.name().equals(name) ? previous : null;
  }

  List<? extends ExpressionTree> arguments() {
    return tree.getArguments();
  }

  ExpressionTree argument(int index) {
    if (index >= arguments().size()) {
      throw FluentErrors.tooFewArguments(span(), name());
    }
    return arguments().get(index);
  }

  Span span() {
    return scope.span(tree);
  }

  /** The method's name alone, which in a long chain is where a reader would look. */
  Span nameSpan() {
    Span select = scope.span(tree.getMethodSelect());
    return new Span(
        select.origin(), Math.max(select.start(), select.end() - name().length()), select.end());
  }

  /** The class whose static method this calls; null if it is a method of a term. */
  @Nullable ClassDeclaration staticOwner() {
    ExpressionTree receiver = receiver();
    if (receiver == null) {
      List<ClassDeclaration> owners = scope.names().scope().methodOwners(name());
      if (owners.isEmpty()) {
        throw dslMethods().contains(name())
            ? NameErrors.dslNotImported(nameSpan(), name())
            : FluentErrors.noSuchDslMethod(nameSpan(), name(), dslMethods());
      }
      return owners.size() == 1
          ? owners.get(0)
          : Collections.max(owners, Comparator.comparingInt(this::fitOf));
    }
    DottedName path = scope.path(receiver);
    if (path == null
        || scope.binds(path.first())
        || !scope.names().scope().fields(path.first()).isEmpty()) {
      return null;
    }
    JavaScope.Prefix prefix = scope.names().scope().classPrefix(path.segments(), path.span());
    return prefix != null && prefix.rest().isEmpty() ? prefix.type() : null;
  }

  /** Among imported namesakes, Java prefers a method of this arity to one with varargs. */
  private int fitOf(ClassDeclaration owner) {
    int fit = JavaResolver.isDsl(owner) ? 1 : 0;
    for (MemberDeclaration method : owner.methods(name())) {
      boolean ofThisArity =
          !method.has(MemberDeclaration.Trait.VARARGS)
              && method.parameters().size() == arguments().size();
      if (JavaResolver.isDsl(owner)
          ? ofThisArity
          : HelperCalls.isHelper(method, arguments().size())) {
        return fit + 2;
      }
    }
    return fit;
  }

  Set<String> dslMethods() {
    return methodsOf(Dsl.class);
  }

  /** The public methods of a class of the API. */
  Set<String> methodsOf(Class<?> ofApi) {
    ClassDeclaration type = scope.names().classes().find(JavaClass.of(ofApi));
    return type == null
        ? Set.of()
        : type.declaredNames().stream()
            .filter(
                name ->
                    type.methods(name).stream()
                        .anyMatch(method -> method.has(MemberDeclaration.Trait.ACCESSIBLE)))
            .collect(Collectors.toSet());
  }

  /** Javac will refuse them too, but a term that it refuses should show no type before that. */
  void refuseExtraArguments(boolean isOfDsl) {
    List<JavaClass> owners = isOfDsl ? WITH_STATIC_METHODS : WITH_CHAINS;
    String name = name();
    boolean exists = false;
    for (JavaClass owner : owners) {
      ClassDeclaration type = scope.names().classes().find(owner);
      for (MemberDeclaration method :
          type == null ? List.<MemberDeclaration>of() : type.methods(name)) {
        exists = true;
        if (method.parameters().size() >= arguments().size()
            || method.has(MemberDeclaration.Trait.VARARGS)) {
          return;
        }
      }
    }
    if (exists) {
      throw FluentErrors.tooManyArguments(nameSpan(), name);
    }
  }

  boolean isOfDsl(String name) {
    ClassDeclaration owner = name().equals(name) ? staticOwner() : null;
    return owner != null && JavaResolver.isDsl(owner);
  }

  /** The class of an argument such as {@code Seq.Cons.class}, or null if it is no class literal. */
  @Nullable ClassDeclaration classLiteral(int index) {
    DottedName path =
        bare(argument(index)) instanceof MemberSelectTree select
                && select.getIdentifier().contentEquals("class")
            ? scope.path(select.getExpression())
            : null;
    return path == null ? null : scope.names().type(path);
  }

  /** A label or a free variable's name. */
  String word(int index) {
    String word = scope.text(argument(index)).text();
    if (!Words.isWord(word)) {
      throw FluentErrors.notAName(scope.span(argument(index)), word);
    }
    return word;
  }
}
