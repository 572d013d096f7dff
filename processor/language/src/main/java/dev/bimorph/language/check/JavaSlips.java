package dev.bimorph.language.check;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.core.tree.Binding;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.core.tree.Erasure;
import dev.bimorph.language.java.model.Crossing;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.messages.SlipErrors;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Refuses what has a type, but cannot do what a Java programmer reads in it. */
public final class JavaSlips {
  /**
   * The methods of {@code List} that change it, each with the prelude's way to get the changed
   * list.
   */
  private static final Map<String, String> MUTATORS =
      Map.ofEntries(
          Map.entry("add", "xs @ [x]"),
          Map.entry("addLast", "xs @ [x]"),
          Map.entry("addFirst", "x :: xs"),
          Map.entry("addAll", "xs @ ys"),
          Map.entry("remove", "filter"),
          Map.entry("removeIf", "filter"),
          Map.entry("removeAll", "filter"),
          Map.entry("retainAll", "filter"),
          Map.entry("removeFirst", "tl"),
          Map.entry("removeLast", "take"),
          Map.entry("clear", "[]"),
          Map.entry("set", "map"),
          Map.entry("replaceAll", "map"),
          Map.entry("sort", "sortBy"));

  /** The same for the methods of {@code Collections} that change their first argument. */
  private static final Map<String, String> OF_COLLECTIONS =
      Map.of(
          "sort",
          "sort",
          "reverse",
          "reverse",
          "shuffle",
          "sortOn",
          "swap",
          "map",
          "rotate",
          "drop n xs @ take n xs",
          "fill",
          "replicate",
          "copy",
          "xs @ ys",
          "addAll",
          "xs @ ys",
          "replaceAll",
          "map");

  /** The JDK's methods that are there to write into an array. */
  private static final Set<String> WRITERS =
      Set.of(
          "read",
          "readFully",
          "readNBytes",
          "getChars",
          "getBytes",
          "nextBytes",
          "fill",
          "sort",
          "parallelSort",
          "setAll",
          "parallelSetAll",
          "parallelPrefix");

  private final Map<Binder, Core> definitions = new HashMap<>();

  /**
   * The names that the term itself takes apart, stores or returns, and so holds as lists of its
   * own.
   */
  private final Set<Binder> usedByTerm = new HashSet<>();

  private final List<Core.Operation> calls = new ArrayList<>();

  private JavaSlips() {}

  /** Only the JDK's members are known to write into their arguments. */
  static boolean concerns(JavaMember member) {
    MemberDeclaration declared = member.declaration();
    return declared != null && declared.declarer().name().packageName().startsWith("java.");
  }

  public static void refuse(Core term) {
    JavaSlips search = new JavaSlips();
    search.visit(term);
    search.calls.forEach(search::refuseWrite);
  }

  private void visit(Core typed) {
    Core term = Erasure.of(typed);
    if (term instanceof Core.Variable use) {
      usedByTerm.add(use.binder());
    } else if (term instanceof Core.Let let) {
      definitions.put(let.binding().binder(), let.binding().definition());
      refuseDiscardedFunction(let.binding());
      if (Erasure.of(let.binding().definition()) instanceof Core.Variable) {
        visit(
            let.body()); // Giving a list another name, as an ascribed parameter does, is no use of
        // it.
        return;
      }
    }
    boolean isJavas = term instanceof Core.Operation call && isCall(call) && calls.add(call);
    for (Core child : Cores.children(term)) {
      if (!(isJavas && Erasure.of(child) instanceof Core.Variable)) {
        visit(child);
      }
    }
  }

  private static boolean isCall(Core term) {
    return term instanceof Core.Operation call && call.constant() instanceof Constant.Foreign;
  }

  /**
   * {@code m.put "a"; ...} lacks an argument, and would do nothing. A whole call may return a
   * function, as {@code put} does.
   */
  private static void refuseDiscardedFunction(Binding binding) {
    Core statement = Erasure.of(binding.definition());
    if (binding.binder().isOfStatement()
        && statement.type().body().is(Head.ARROW)
        && !isCall(statement)) {
      throw SlipErrors.discardedFunction(statement.span(), statement.type().body());
    }
  }

  private void refuseWrite(Core.Operation call) {
    JavaMember member = ((Constant.Foreign) call.constant()).member();
    MemberDeclaration declared = member.declaration();
    if (declared == null || !concerns(member)) {
      return;
    }
    String instead =
        declared.hasReceiver()
            ? MUTATORS.get(member.name())
            : declared.declarer().is("java.util.Collections")
                ? OF_COLLECTIONS.get(member.name())
                : null;
    if (instead != null && isOwnList(call.operands().get(0))) {
      throw SlipErrors.changesOwnList(
          call.head(), member.spelling(), call.operands().get(0).span(), instead);
    }
    for (int i = 0; i < call.operands().size(); i++) {
      if (WRITERS.contains(member.name())
          && member.parameters().get(i).crossing() instanceof Crossing.ArrayOf
          && !declared.has(MemberDeclaration.Trait.VARARGS)
          && isOwnList(call.operands().get(i))) {
        throw SlipErrors.writesIntoOwnList(
            call.head(), member.spelling(), call.operands().get(i).span());
      }
    }
  }

  /**
   * Whether it is a list that does not come straight from Java, by a call or through a name that
   * goes only to Java.
   */
  private boolean isOwnList(Core typed) {
    Core term = Erasure.of(typed);
    if (!typed.type().is(Head.LIST) || isCall(term)) {
      return false;
    }
    if (!(term instanceof Core.Variable use)) {
      return true;
    }
    Core definition = definitions.get(use.binder());
    return use.binder().is(Binder.Provenance.DEFINITION)
        || usedByTerm.contains(use.binder())
        || (definition != null && isOwnList(definition));
  }
}
