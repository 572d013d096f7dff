package dev.bimorph.language.choose;

import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Pattern;
import dev.bimorph.language.base.vocabulary.Placeholder;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.rules.Declarations;
import dev.bimorph.language.java.rules.KnownClasses;
import dev.bimorph.language.java.rules.SealedTypes;
import dev.bimorph.language.messages.NameErrors;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.term.Expr;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An enum's constant in a pattern, written without its class. */
final class ConstantChoice extends Choice {
  private final String name;

  ConstantChoice(Pattern.Unqualified pattern) {
    super(
        new Expr.Const(pattern.span(), Placeholder.Hole.HOLE),
        pattern.span(),
        anything(pattern.name(), 0, true));
    this.name = pattern.name();
  }

  @Override
  boolean isInPattern() {
    return true;
  }

  private @Nullable ClassDeclaration matched() {
    return type().isVariable() ? null : KnownClasses.behind(workList().java, type().head());
  }

  /** The matched enum, or that which has the constant among the forms of a sealed interface. */
  private @Nullable ClassDeclaration owner() {
    ClassDeclaration matched = matched();
    List<ClassDeclaration> owners =
        matched == null
            ? List.of()
            : SealedTypes.leaves(matched).stream()
                .filter(leaf -> leaf.constants().contains(name))
                .toList();
    return owners.size() == 1 ? owners.get(0) : null;
  }

  @Override
  List<Node> blockedOn() {
    return ifVariable(type());
  }

  /** If nothing tells the matched type, it is the one enum in scope that has all the constants. */
  @Override
  @Nullable Type guess(Guess kind) {
    if (kind != Guess.RECORD || !workList().isReady(type())) {
      return null;
    }
    List<String> names =
        workList().waitingFor(type()).stream()
            .filter(ConstantChoice.class::isInstance)
            .map(other -> ((ConstantChoice) other).name)
            .toList();
    List<ClassDeclaration> fitting = enumsWith(names);
    return fitting.size() == 1 ? guessClass(type(), SealedTypes.topOf(fitting.get(0))) : null;
  }

  /** Those that a {@code *} imports from the JDK count only if no other fits. */
  private List<ClassDeclaration> enumsWith(List<String> names) {
    JavaClasses java = workList().java;
    Predicate<ClassDeclaration> hasAll = type -> type.constants().containsAll(names);
    List<ClassDeclaration> near = java.dataInScope().stream().filter(hasAll).toList();
    return near.isEmpty() ? java.imported(true).stream().filter(hasAll).toList() : near;
  }

  @Override
  @Nullable Rejection failure() {
    ClassDeclaration matched = matched();
    JavaClasses java = workList().java;
    if (owner() != null) {
      return null;
    } else if (matched != null && !matched.constants().isEmpty()) {
      return NameErrors.noSuchConstant(head, name, matched.constants());
    }
    return NameErrors.unqualifiedConstant(
        head,
        name,
        enumsWith(List.of(name)).stream()
            .map(type -> java.spelling(type.name()) + "." + name)
            .toList());
  }

  @Override
  Pattern finish(Pattern open) {
    ClassDeclaration owner = owner();
    return owner == null
        ? open
        : new Pattern.Foreign(
            head, new Declarations(workList().java).deconstructor(owner, name, head), List.of());
  }

  @Override
  Expr finish(Expr open) {
    return open;
  }
}
