package dev.bimorph.language.choose;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.vocabulary.Placeholder;
import dev.bimorph.language.infer.solve.Freezer;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.java.calls.WrittenCall;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.messages.ChoiceErrors;
import dev.bimorph.language.messages.NameErrors;
import dev.bimorph.language.messages.Role;
import dev.bimorph.language.messages.SyntaxErrors;
import dev.bimorph.language.syntax.term.Constructs;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** <code>{e with l1 = e1, ...}</code>: a copy of a Java record, or of an object. */
final class CopyChoice extends ReceiverChoice {
  CopyChoice(Expr.Construct source, StandIns.Operands operands) {
    super(
        source,
        source.head(),
        ((Placeholder.Copy) source.form()).labels(),
        new WrittenCall(Exprs.children(source), -1),
        operands);
  }

  /** A copy is like a method that takes the record and the new components. */
  @Override
  List<MemberDeclaration> membersOf(ClassDeclaration type) {
    if (type.sort() != ClassDeclaration.Sort.RECORD) {
      SelectionChoice.requireNotOfOneForm(type, labels.get(0), head);
      throw ChoiceErrors.notARecord(
          written.operands().get(0).span(), new Freezer().freeze(receiver()));
    }
    Map<String, JavaType> unchanged = new LinkedHashMap<>();
    type.components().forEach(component -> unchanged.put(component.name(), component.result()));
    List<JavaType> changed = new ArrayList<>();
    for (String label : labels) {
      Span span =
          Objects.requireNonNullElse(
              ((Expr.Construct) source).operands().get(changed.size() + 1).role().head(), head);
      if (labels.indexOf(label) < changed.size()) {
        throw SyntaxErrors.repeatedLabel(span, label);
      } else if (!unchanged.containsKey(label)) {
        throw NameErrors.noSuchComponent(span, type.name(), label, unchanged.keySet());
      }
      changed.add(unchanged.remove(label));
    }
    Map<JavaType.Variable, JavaType> renewed = renewedVariables(type, unchanged.values());
    List<JavaType> parameters = new ArrayList<>(List.of(type.ownType()));
    changed.forEach(component -> parameters.add(component.substitute(renewed)));
    MemberDeclaration canonical = type.canonicalConstructor().orElseThrow();
    Set<Integer> nullable = new HashSet<>();
    canonical
        .nullable()
        .forEach(index -> nullable.add(labels.indexOf(type.components().get(index).name()) + 1));
    nullable.remove(0);
    return List.of(
        new MemberDeclaration(
            JavaMember.Invocation.RECORD_COPY,
            type,
            type,
            "with",
            List.of(),
            parameters,
            parameters,
            Stream.concat(Stream.of("original"), labels.stream()).toList(),
            type.ownType().substitute(renewed),
            List.of(),
            canonical.has(MemberDeclaration.Trait.ACCESSIBLE)
                ? Set.of(MemberDeclaration.Trait.ACCESSIBLE)
                : Set.of(),
            nullable,
            null));
  }

  /** A type variable that only the new components have may stand for another type in the copy. */
  private static Map<JavaType.Variable, JavaType> renewedVariables(
      ClassDeclaration record, Collection<JavaType> unchanged) {
    Map<JavaType.Variable, JavaType> renewed = new HashMap<>();
    if (record.parameters().stream().allMatch(variable -> variable.bounds().isEmpty())) {
      for (JavaType.Variable variable : record.parameters()) {
        boolean isUsed =
            record.components().stream().anyMatch(each -> each.result().mentions(variable::equals));
        if (isUsed && unchanged.stream().noneMatch(type -> type.mentions(variable::equals))) {
          renewed.put(variable, new JavaType.Variable(variable.toString()));
        }
      }
    }
    return renewed;
  }

  @Override
  Node typeOfLabel(int index) {
    types().unify(receiver(), type().after(written.operands().size()));
    return type().after(index + 1).part(0);
  }

  @Override
  Expr onObject(Expr open) {
    return Constructs.updates(
        open.span(), new Placeholder.Copy(labels), ((Expr.Construct) open).operands());
  }

  @Override
  Role roleOf(int operand, MemberDeclaration member) {
    return operand == 0
        ? Role.of(Role.Position.SELECTED_FROM, labels.get(0))
        : Role.of(Role.Position.COMPONENT, labels.get(operand - 1));
  }
}
