package dev.bimorph.language.infer.bottomup;

import dev.bimorph.language.core.tree.Group;
import dev.bimorph.language.infer.Assumption;
import dev.bimorph.language.infer.solve.Freezer;
import dev.bimorph.language.infer.solve.Trace;
import dev.bimorph.language.syntax.term.Expr;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** The sentences for the rounds of Damiani's systems. */
final class RoundSteps {
  private final Trace trace;
  private final List<Expr.Binding> group;

  RoundSteps(Trace trace, List<Expr.Binding> group) {
    this.trace = trace;
    this.group = group;
  }

  String heading() {
    return group.stream()
        .map(member -> member.binder().toString())
        .collect(Collectors.joining(", ", "Rounds for ", ":"));
  }

  /** Round 0 is what the first round assumes. */
  void round(int number, List<PrincipalPair> pairs) {
    for (int i = 0; i < pairs.size() && trace.isOn(); i++) {
      StringJoiner assumed = new StringJoiner(", ", "{", "}");
      pairs
          .get(i)
          .assumptions
          .forEach(
              (name, uses) ->
                  assumed.add(
                      name + " : " + trace.show(Freezer.intersectionOf(Assumption.types(uses)))));
      trace.step(
          (number == 0 ? "Assumed at first: " : "Round " + number + ": ")
              + group.get(i).binder()
              + " : <"
              + assumed
              + "; "
              + trace.show(pairs.get(i).type())
              + ">");
    }
  }

  void settled() {
    trace.step("That specialises to what the round assumed, so rule RECP ends it.");
  }

  void vacuous() {
    if (trace.isOn()) {
      trace.step(heading() + " none, since nothing calls it and rule RECVAC applies.");
    }
  }

  void ranOut(int rounds, Group.Rule last) {
    if (trace.isOn()) {
      trace.step(
          "No pair is confirmed after "
              + rounds
              + (rounds == 1 ? " round" : " rounds")
              + ", so rule "
              + last
              + " must end it.");
    }
  }

  void noPair(Group.Rule last) {
    if (trace.isOn()) {
      trace.step("The next round has no pair, so rule " + last + " must end it.");
    }
  }
}
