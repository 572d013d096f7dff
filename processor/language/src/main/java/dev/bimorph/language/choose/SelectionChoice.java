package dev.bimorph.language.choose;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.vocabulary.Form;
import dev.bimorph.language.base.vocabulary.Placeholder;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.java.calls.WrittenCall;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.java.rules.SealedTypes;
import dev.bimorph.language.messages.ChoiceErrors;
import dev.bimorph.language.messages.Role;
import dev.bimorph.language.syntax.term.Constructs;
import dev.bimorph.language.syntax.term.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * {@code e.name a1 ... an}: a component, field or method of a Java class, or a member of an object.
 */
final class SelectionChoice extends ReceiverChoice {
  private final Span selection;

  /** {@code selection} is the part of {@code source} that names the member. */
  SelectionChoice(
      Expr source, Expr.Construct selection, WrittenCall written, StandIns.Operands operands) {
    super(
        source,
        selection.head(),
        List.of(
            selection.form() instanceof Placeholder.MethodCall call
                ? call.name()
                : ((Form.Select) selection.form()).label()),
        written,
        operands);
    this.selection = selection.span();
  }

  /** A field is meant only if no method of its name could stand without arguments. */
  @Override
  List<MemberDeclaration> membersOf(ClassDeclaration type) {
    // An array is a list in a term, so a list answers to an array's `length`.
    String name =
        labels.get(0).equals("length") && type.is("java.util.List") ? "size" : labels.get(0);
    List<MemberDeclaration> methods =
        type.methods(name).stream().filter(MemberDeclaration::hasReceiver).toList();
    List<MemberDeclaration> visible =
        methods.stream().filter(workList().java::isVisibleInSource).toList();
    MemberDeclaration field = type.field(name);
    boolean isField =
        field != null
            && workList().java.isVisibleInSource(field)
            && (methods.isEmpty()
                || (field.has(MemberDeclaration.Trait.ACCESSIBLE)
                    && written.operands().size() == 1
                    && written.bracketed() < 0
                    && visible.stream().noneMatch(method -> method.parameters().isEmpty())));
    if (isField) {
      return List.of(requireNonNull(field));
    } else if (!methods.isEmpty()) {
      return visible.isEmpty() ? methods : visible;
    } else if (!type.methods(name).isEmpty()) {
      throw ChoiceErrors.isStatic(head, type.methods(name).get(0).spelling());
    }
    requireNotOfOneForm(type, name, head);
    throw noSuchMember(instanceMembersOf(type));
  }

  static void requireNotOfOneForm(ClassDeclaration type, String name, Span span) {
    for (ClassDeclaration leaf :
        type.sort() == ClassDeclaration.Sort.SEALED_INTERFACE
            ? SealedTypes.leaves(type)
            : List.<ClassDeclaration>of()) {
      if (!leaf.methods(name).isEmpty()) {
        throw ChoiceErrors.onlyOneFormHasIt(span, type.name(), leaf.name(), name);
      }
    }
  }

  private static List<String> instanceMembersOf(ClassDeclaration type) {
    return type.withSupertypes().stream()
        .flatMap(each -> each.declaredNames().stream())
        .distinct()
        .filter(
            name ->
                Stream.concat(
                        type.methods(name).stream(), Optional.ofNullable(type.field(name)).stream())
                    .anyMatch(
                        member ->
                            member.hasReceiver() && member.has(MemberDeclaration.Trait.ACCESSIBLE)))
        .sorted()
        .toList();
  }

  @Override
  Node typeOfLabel(int index) {
    return written.bracketed() < 0 ? type().part(1) : site().functionOfTuple();
  }

  @Override
  Expr onObject(Expr open) {
    List<Expr> parts = operandsOf(open);
    List<Expr> arguments = new ArrayList<>(parts.subList(1, parts.size()));
    for (int i = 0; i < arguments.size(); i++) {
      arguments.set(i, written.isNull(i + 1) ? written.operands().get(i + 1) : arguments.get(i));
    }
    return Constructs.apply(
        open.span(),
        Constructs.selection(selection, head, parts.get(0), labels.get(0)),
        written.bracketed() < 0 ? arguments : List.of(Constructs.tuple(head, arguments)));
  }

  @Override
  Role roleOf(int operand, MemberDeclaration member) {
    return operand == 0
        ? Role.of(Role.Position.SELECTED_FROM, labels.get(0))
        : Role.argument(member.spelling(), operand - 1, overloadOf(member));
  }
}
