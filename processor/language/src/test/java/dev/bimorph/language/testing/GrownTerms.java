package dev.bimorph.language.testing;

import dev.bimorph.TypeSystem;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/**
 * Seeded closed terms, each put together from smaller ones that a system types. So they are large,
 * often typed and otherwise nearly so, and dense in redexes, partial applications and patterns.
 */
public final class GrownTerms {
  /** A hole {@code #} takes an earlier term, in which x and y may be free. */
  private static final List<String> PURE =
      List.of(
          "(fun x -> #)",
          "(fun y -> #)",
          "(fun x -> fun y -> #)",
          "((fun x -> fun y -> #) #)",
          "((fun y -> fun x -> #) # #)",
          "(# #)",
          "(x #)",
          "(# y)",
          "(# # #)",
          "(#, #)",
          "(fst #)",
          "(snd #)",
          "(inl #)",
          "(inr #)",
          "[#]",
          "(if true then # else #)",
          "(let x = # in #)",
          "(let y = # in #)",
          "(let y = # in y y)",
          "(let x = # in (x 1, (x true, #)))",
          "(rec x = fun y -> #)",
          "(rec f = fun x y -> fst (#, f x #))",
          "(let rec f = fun y x -> fst (#, f y x) in f # #)",
          "(let rec x = fun u -> # and y = fun v -> # in #)",
          "(case # of (x, y) -> #)",
          "(case (#, #) of (x, y) -> (x x, y))",
          "(case # of (x, (_, y)) when true -> # | _ -> y)",
          "(case # of inl x -> # | inr y -> #)",
          "(case inl # of inl x -> x 1 | inr y -> y y)",
          "(case # of x :: y -> # | [] -> #)",
          "(case # of (0 :: _, y) -> # | x -> #)");

  private static final List<String> IMPERATIVE =
      List.of(
          "(ref #)",
          "(!(# : a ref))",
          "((x := #); #)",
          "(let x = ref # in #)",
          "(let y = ref nil in #)",
          "(let r = ref nil in fun x -> (r := [x]); #)");

  private static final List<String> OBJECTS =
      List.of(
          "(#).l",
          "(#).m",
          "(x.l, #)",
          "(y.m #)",
          "{l = #}",
          "{l = #, m = self x. #}",
          "{m = self y. #, l = #}",
          "{(#) with l = #}",
          "{(#) with m = self x. #}",
          "(let y = fun x -> (x.l, #) in y #)",
          "(let y = x.l in (x.m, #))",
          "((fun x -> #) {l = #, m = #})");

  private static final List<String> LEAVES =
      List.of("x", "y", "x", "y", "1", "nil", "fst", "inr", "(fun z -> z)", "(fun z w -> w)");

  private static final List<String> CLOSINGS =
      List.of(
          "fun x y -> ",
          "let x = fun a b -> a in fun y -> ",
          "let x = fun a -> a in let y = (x, inl x) in ",
          "let x = fun a -> a in let y = fun a b -> b in ");

  private static final int LONGEST = 140;

  private GrownTerms() {}

  public static List<String> take(long seed, int count, Typer typer) {
    Random random = new Random(seed);
    List<String> shapes = new ArrayList<>(PURE);
    shapes.addAll(typer.imperative() ? IMPERATIVE : List.of());
    shapes.addAll(typer.system() == TypeSystem.RECURSIVE ? OBJECTS : List.of());
    List<String> parts = new ArrayList<>(LEAVES);
    Set<String> terms = new LinkedHashSet<>();
    while (terms.size() < count) {
      String open = pick(random, shapes);
      while (open.contains("#")) {
        open = open.replaceFirst("#", pick(random, random.nextInt(3) == 0 ? LEAVES : parts));
      }
      String closed = pick(random, CLOSINGS) + open;
      if (open.length() <= LONGEST && terms.add(closed) && typer.types(closed)) {
        parts.add(open);
      }
    }
    return List.copyOf(terms);
  }

  private static String pick(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
