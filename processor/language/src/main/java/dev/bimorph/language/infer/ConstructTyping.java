package dev.bimorph.language.infer;

import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Form;
import dev.bimorph.language.base.vocabulary.Symbol;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.TypedPattern;
import dev.bimorph.language.infer.solve.Freezable;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.syntax.term.Expr;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * One use of a construct. To an engine it is a constant applied to its operands; in the core it is
 * a node of its own.
 *
 * @param type curried, with one parameter for each operand, which is a function of its binders
 * @param patterns one for each arm of a {@code case}
 */
public record ConstructTyping(Expr.Construct construct, Node type, List<PatternDraft> patterns) {
  /** {@code operands} are the drafts of the operands' bodies. */
  public Draft draft(List<Draft> operands) {
    return draft(construct, patterns, operands, type.after(operands.size()));
  }

  public static Draft draft(
      Expr.Construct e, List<PatternDraft> patterns, List<Draft> operands, Freezable result) {
    return builder -> {
      Type type = builder.type(result);
      Symbol form = e.form();
      if (form instanceof Form.Case match) {
        return match(e, match, patterns, operands.iterator(), type, builder);
      } else if (form instanceof Form.ObjectOf object) {
        List<Core.Slot> slots = new ArrayList<>();
        for (int i = 0; i < operands.size(); i++) {
          slots.add(
              slot(object.members().get(i), e.operands().get(i), operands.get(i), type, builder));
        }
        return new Core.ObjectLiteral(e.span(), slots, type);
      } else if (form instanceof Form.Update update) {
        Core object = operands.get(0).finish(builder);
        return new Core.Update(
            e.span(),
            object,
            slot(update.member(), e.operands().get(1), operands.get(1), type, builder),
            type);
      }
      List<Core> parts = builder.all(operands);
      if (form instanceof Form.Try attempt) {
        List<Core.Handler> handlers = new ArrayList<>();
        for (int i = 1; i < parts.size(); i++) {
          handlers.add(
              new Core.Handler(
                  attempt.catches().get(i - 1),
                  e.operands().get(i).binders().get(0),
                  parts.get(i)));
        }
        return new Core.Try(e.span(), parts.get(0), handlers, type);
      } else if (form instanceof Form.Select select) {
        return new Core.Selection(e.span(), parts.get(0), select.label(), type);
      }
      return form == Builtin.IF
          ? new Core.If(e.span(), parts.get(0), parts.get(1), parts.get(2), type)
          : new Core.Operation(e.span(), e.head(), (Constant) form, parts, type);
    };
  }

  private static Core match(
      Expr.Construct e,
      Form.Case form,
      List<PatternDraft> patterns,
      Iterator<Draft> operands,
      Type type,
      CoreBuilder builder) {
    Core scrutinee = operands.next().finish(builder);
    List<Core.Arm> arms = new ArrayList<>();
    for (int i = 0; i < patterns.size(); i++) {
      int scope = builder.enter();
      builder.fix(scrutinee.type());
      TypedPattern pattern = patterns.get(i).finish(builder);
      Core guard = form.arms().get(i).guarded() ? operands.next().finish(builder) : null;
      arms.add(new Core.Arm(pattern, guard, operands.next().finish(builder)));
      builder.leave(scope);
    }
    return new Core.Match(e.span(), scrutinee, arms, type);
  }

  private static Core.Slot slot(
      Form.ObjectMember member,
      Expr.Operand operand,
      Draft body,
      Type object,
      CoreBuilder builder) {
    return member.isMethod()
        ? new Core.Slot(member.label(), operand.binders().get(0), builder.fixing(object, body))
        : new Core.Slot(member.label(), null, body.finish(builder));
  }
}
