package dev.bimorph.language.infer.solve;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.messages.Clash;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The sentences for what the {@link SemiUnifier} does. The substitution of inequation i is called
 * si.
 */
final class SolverSteps {
  /** Why two types are made one. */
  enum Reason {
    NO_VARIABLE,
    TWO_IMAGES,
    FIXED,
    PARTS
  }

  private final Trace trace;
  private final List<Inequation> inequations;

  SolverSteps(Trace trace, List<Inequation> inequations) {
    this.trace = trace;
    this.inequations = inequations;
  }

  String heading() {
    return inequations.size() == 1
        ? "Semi-unification of one inequation:"
        : "Semi-unification of " + inequations.size() + " inequations:";
  }

  @SuppressWarnings("ReferenceEquality") // Equal inequations still have substitutions of their own.
  private String nameOf(Inequation inequation) {
    return "s"
        + (1
            + IntStream.range(0, inequations.size())
                .filter(i -> inequations.get(i) == inequation)
                .findFirst()
                .orElseThrow());
  }

  void posed() {
    for (int i = 0; i < inequations.size() && trace.isOn(); i++) {
      for (Inequation.Side side : inequations.get(i).sides()) {
        trace.step(
            "s"
                + (i + 1)
                + ": "
                + sides(side)
                + (side.name().isEmpty() ? "" : ", for " + side.name()));
      }
    }
  }

  private String sides(Inequation.Side side) {
    return trace.show(side.general()) + " <= " + trace.show(side.instance());
  }

  void decomposed(SemiUnifier.Image image) {
    if (trace.wantsDetails() && image.source.arity() > 0) {
      StringJoiner parts = new StringJoiner(" and ");
      IntStream.range(0, image.source.arity())
          .forEach(
              i ->
                  parts.add(
                      trace.show(image.source.part(i))
                          + " to "
                          + trace.show(image.target.part(i))));
      trace.detail("Decompose: " + nameOf(image.inequation) + " takes " + parts + ".");
    }
  }

  void merged(Node from, Node into, Reason reason, Inequation inequation) {
    if (trace.wantsDetails() && from.isVariable()) {
      String s = nameOf(inequation);
      trace.detail(
          "Unify: "
              + trace.show(from)
              + " := "
              + trace.show(into)
              + switch (reason) {
                case NO_VARIABLE -> ", since " + s + " changes no type without variables.";
                case TWO_IMAGES -> ", since " + s + " takes one type to both.";
                case FIXED -> ", since " + s + " must leave the environment's variables alone.";
                case PARTS -> ", as parts of two types that are equal.";
              });
    }
  }

  void expanded(SemiUnifier.Image image, Node shape) {
    if (trace.wantsDetails()) {
      trace.detail(
          "Expand: "
              + trace.show(image.target)
              + " := "
              + trace.show(shape)
              + ", since "
              + nameOf(image.inequation)
              + " takes "
              + trace.show(image.source)
              + " to it.");
    }
  }

  void solved(List<SemiUnifier.Image> images) {
    for (int i = 0; i < inequations.size() && trace.isOn(); i++) {
      String name = "s" + (i + 1);
      Set<String> changes = new LinkedHashSet<>();
      images.stream()
          .filter(
              image ->
                  image.source.isVariable()
                      && !image.source.find().equals(image.target.find())
                      && nameOf(image.inequation).equals(name))
          .forEach(
              image -> changes.add(trace.show(image.source) + " := " + trace.show(image.target)));
      String solved =
          inequations.get(i).sides().stream().map(this::sides).collect(Collectors.joining(" and "));
      if (!solved.isEmpty()) {
        trace.step(
            "Solved: "
                + solved
                + ", by the substitution "
                + name
                + " = ["
                + String.join(", ", changes)
                + "].");
      }
    }
  }

  void failed(SemiUnifier.Conflict conflict) {
    trace.failure(() -> reason(conflict));
  }

  private String reason(SemiUnifier.Conflict conflict) {
    Clash clash =
        trace
            .freezer()
            .clash(conflict.cause, conflict.left, conflict.right, new Span[0], conflict.cycle);
    if (clash.right().has(Type.Feature.CYCLE)) {
      return "Cycle: a variable has become a type that contains it. No finite type is larger than itself.";
    }
    StringBuilder cycle = new StringBuilder("Cycle: " + trace.show(clash.right()));
    String link = " ";
    for (Clash.Step step : clash.cycle()) {
      cycle
          .append(link)
          .append(step.isPart() ? "contains " : "is an instance of ")
          .append(trace.show(step.type()));
      link = ", which ";
    }
    return conflict.cause == Clash.Cause.DIFFERENT
        ? "Clash: "
            + trace.show(clash.left())
            + " and "
            + trace.show(clash.right())
            + " are different types."
        : cycle + ". No finite type is larger than itself.";
  }
}
