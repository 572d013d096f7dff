package dev.bimorph.language.choose;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.infer.solve.Freezer;
import dev.bimorph.language.java.calls.JavaCall;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.java.rules.KnownClasses;
import dev.bimorph.language.java.rules.SealedTypes;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.syntax.term.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Proposes ascriptions that might settle an open choice. None is tried here: advice does that. */
final class Ascriptions {

  private Ascriptions() {}

  /** For each member, the types that its arguments would need, or else its result. */
  static List<List<Problem.Occurrence>> forCall(
      CallChoice choice, List<MemberDeclaration> members) {
    Type present = new Freezer().freeze(choice.type());
    List<List<Problem.Occurrence>> proposals = new ArrayList<>();
    for (MemberDeclaration member : members) {
      boolean hasBounds =
          member.inferredVariables().stream().anyMatch(each -> !each.bounds().isEmpty());
      for (Head bounded : hasBounds ? List.of(Head.INT, Head.STRING) : List.of(Head.INT)) {
        JavaCall.tried(
                choice.workList().java,
                member,
                present,
                choice.site().dropsUnit(member),
                bounded,
                choice.head)
            .ifPresent(needed -> proposals.add(differences(choice, member, present, needed)));
      }
    }
    return proposals;
  }

  private static List<Problem.Occurrence> differences(
      CallChoice choice, MemberDeclaration member, Type present, Type needed) {
    List<Expr> operands = choice.written.operands();
    List<Problem.Occurrence> parts = new ArrayList<>();
    for (int i = 0; i < operands.size() && member.arity() <= operands.size(); i++) {
      Type own = needed.after(i).part(0);
      if (!own.toString().equals(present.after(i).part(0).toString())) {
        parts.add(new Problem.Occurrence(operands.get(i).span(), own));
      }
    }
    return parts.isEmpty()
        ? List.of(new Problem.Occurrence(choice.source.span(), needed.after(operands.size())))
        : parts;
  }

  /** The classes that a receiver of unknown type might have: first the {@code fitting} records. */
  static List<List<Problem.Occurrence>> forReceiver(
      JavaClasses java,
      Span receiver,
      List<ClassDeclaration> fitting,
      Predicate<ClassDeclaration> hasMember) {
    return Stream.of(
            fitting.stream(),
            UnknownReceiver.usualOnes(java),
            java.recordsInScope().stream(),
            java.imported(true).stream())
        .flatMap(some -> some)
        .filter(hasMember)
        .map(SealedTypes::topOf)
        .distinct()
        .map(
            type ->
                Type.of(
                    KnownClasses.headOf(type),
                    Stream.generate(Type::variable).limit(type.parameters().size()).toList()))
        .map(type -> List.of(new Problem.Occurrence(receiver, type)))
        .toList();
  }
}
