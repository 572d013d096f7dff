package dev.bimorph.language.core.tree;

import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Traversals of typed terms. */
public final class Cores {
  private Cores() {}

  public static List<Type> typesOf(List<? extends Core> terms) {
    List<Type> types = new ArrayList<>(terms.size());
    for (Core term : terms) {
      types.add(term.type());
    }
    return types;
  }

  /** Visits a term and every part of it that runs, from the outside in. */
  public static void forEach(Core term, Consumer<Core> action) {
    action.accept(term);
    for (Core child : children(term)) {
      forEach(child, action);
    }
  }

  public static List<Core> children(Core term) {
    // The commonest nodes are spared the copy that the mapper makes.
    if (term instanceof Core.Operation operation) {
      return operation.operands();
    } else if (term instanceof Core.Variable) {
      return List.of();
    } else if (term instanceof Core.Lambda lambda) {
      return List.of(lambda.body());
    } else if (term instanceof Core.Rec rec) {
      return List.of(rec.binding().definition());
    } else if (term instanceof Core.Application call) {
      List<Core> parts = new ArrayList<>(call.arguments());
      parts.add(0, call.function());
      return parts;
    }
    List<Core> children = new ArrayList<>();
    mapChildren(
        term,
        child -> {
          children.add(child);
          return child;
        });
    return children;
  }

  /** The same node with each child rewritten, from left to right. Types stay as they are. */
  public static Core mapChildren(Core term, UnaryOperator<Core> rewrite) {
    return term.accept(new ChildMapper(rewrite));
  }

  private record ChildMapper(UnaryOperator<Core> rewrite) implements Core.Visitor<Core> {
    private List<Core> all(List<Core> terms) {
      List<Core> rewritten = new ArrayList<>(terms);
      rewritten.replaceAll(rewrite);
      return rewritten;
    }

    private Binding of(Binding binding) {
      return binding.with(rewrite.apply(binding.definition()));
    }

    private Group of(Group group) {
      List<Binding> members = new ArrayList<>(group.members());
      members.replaceAll(this::of);
      return new Group(group.shared(), members, group.rule());
    }

    private Core.Slot of(Core.Slot slot) {
      return new Core.Slot(slot.label(), slot.self(), rewrite.apply(slot.body()));
    }

    @Override
    public Core variable(Core.Variable e) {
      return e;
    }

    @Override
    public Core primitive(Core.Primitive e) {
      return e;
    }

    @Override
    public Core operation(Core.Operation e) {
      return new Core.Operation(e.span(), e.head(), e.constant(), all(e.operands()), e.type());
    }

    @Override
    public Core lambda(Core.Lambda e) {
      return new Core.Lambda(e.span(), e.parameter(), rewrite.apply(e.body()), e.type());
    }

    @Override
    public Core application(Core.Application e) {
      return new Core.Application(
          e.span(), rewrite.apply(e.function()), all(e.arguments()), e.type());
    }

    @Override
    public Core conditional(Core.If e) {
      return new Core.If(
          e.span(),
          rewrite.apply(e.condition()),
          rewrite.apply(e.then()),
          rewrite.apply(e.otherwise()),
          e.type());
    }

    @Override
    public Core match(Core.Match e) {
      Core scrutinee = rewrite.apply(e.scrutinee());
      List<Core.Arm> arms = new ArrayList<>();
      for (Core.Arm arm : e.arms()) {
        Core guard = arm.guard() == null ? null : rewrite.apply(arm.guard());
        arms.add(new Core.Arm(arm.pattern(), guard, rewrite.apply(arm.body())));
      }
      return new Core.Match(e.span(), scrutinee, arms, e.type());
    }

    @Override
    public Core attempt(Core.Try e) {
      Core body = rewrite.apply(e.body());
      List<Core.Handler> handlers = new ArrayList<>(e.handlers());
      handlers.replaceAll(
          each -> new Core.Handler(each.caught(), each.binder(), rewrite.apply(each.body())));
      return new Core.Try(e.span(), body, handlers, e.type());
    }

    @Override
    public Core object(Core.ObjectLiteral e) {
      List<Core.Slot> slots = new ArrayList<>(e.slots());
      slots.replaceAll(this::of);
      return new Core.ObjectLiteral(e.span(), slots, e.type());
    }

    @Override
    public Core selection(Core.Selection e) {
      return new Core.Selection(e.span(), rewrite.apply(e.object()), e.label(), e.type());
    }

    @Override
    public Core update(Core.Update e) {
      return new Core.Update(e.span(), rewrite.apply(e.object()), of(e.slot()), e.type());
    }

    @Override
    public Core let(Core.Let e) {
      return new Core.Let(e.span(), of(e.binding()), rewrite.apply(e.body()), e.type());
    }

    @Override
    public Core rec(Core.Rec e) {
      return new Core.Rec(e.span(), of(e.group()), e.result());
    }

    @Override
    public Core letRec(Core.LetRec e) {
      return new Core.LetRec(e.span(), of(e.group()), rewrite.apply(e.body()), e.type());
    }

    @Override
    public Core generalisation(Core.Generalisation e) {
      return new Core.Generalisation(e.variables(), rewrite.apply(e.term()), e.type());
    }

    @Override
    public Core instance(Core.Instance e) {
      return new Core.Instance(rewrite.apply(e.term()), e.type(), e.evidence());
    }

    @Override
    public Core conjunction(Core.Conjunction e) {
      return new Core.Conjunction(of(e.binding()), e.conjuncts(), e.type());
    }

    @Override
    public Core bundle(Core.Bundle e) {
      return e;
    }

    @Override
    public Core pick(Core.Pick e) {
      return e;
    }
  }

  /** The uses of names that a node holds itself, outside its children. */
  public static List<Core.Variable> usesAt(Core term) {
    List<Core.Variable> uses = new ArrayList<>();
    if (term instanceof Core.Bundle bundle) {
      uses.addAll(bundle.values());
    }
    Core.Variable own =
        term instanceof Core.Variable use
            ? use
            : term instanceof Core.Rec rec
                ? rec.result()
                : term instanceof Core.Pick pick ? pick.bundle() : null;
    if (own != null) {
      uses.add(own);
      uses.addAll(own.arguments());
    }
    return uses;
  }

  public static boolean mentions(Core term, Binder name) {
    return (term instanceof Core.Variable use && use.binder().equals(name))
        || children(term).stream().anyMatch(child -> mentions(child, name));
  }

  /** The recursive definitions that a node makes; none unless it is a {@code rec} or a group. */
  public static List<Binding> recursiveBindings(Core term) {
    return term instanceof Core.Rec rec
        ? rec.group().members()
        : term instanceof Core.LetRec let ? let.group().members() : List.of();
  }

  /** Whether some use of a name within a term, also one that only types it, states a need. */
  public static boolean hasNeeds(Core term) {
    List<Core.Variable> uses =
        term instanceof Core.Conjunction all
            ? all.conjuncts()
            : term instanceof Core.Let let ? let.binding().witnesses() : usesAt(term);
    return uses.stream().anyMatch(use -> !use.needs().isEmpty())
        || children(term).stream().anyMatch(Cores::hasNeeds);
  }
}
