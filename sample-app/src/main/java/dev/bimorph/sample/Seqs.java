package dev.bimorph.sample;

import static dev.bimorph.Dsl.*;
import static dev.bimorph.TypeSystem.BR;
import static dev.bimorph.TypeSystem.ML;
import static dev.bimorph.TypeSystem.MYCROFT;

import dev.bimorph.Term;
import dev.bimorph.Typed;
import dev.bimorph.Untypable;

/**
 * Operations on {@link Seq}. Each recursive one calls itself at a type of pairs, which ML refuses.
 */
@Typed(system = BR)
public interface Seqs {
  /** The sequence without elements. */
  Term EMPTY = make(Seq.Nil.class);

  /** Puts {@code x} in front, as adding 1 to a binary number does. */
  @Untypable(in = ML)
  Term CONS =
      term(
          """
          rec push x seq = case seq of
            | Seq.Nil -> Seq.One x Seq.Nil
            | Seq.Zero pairs -> Seq.One x pairs
            | Seq.One y pairs -> Seq.Zero (push (x, y) pairs)
          """);

  /** The number of elements. */
  @Untypable(in = ML)
  Term SIZE =
      rec(
          size ->
              lam(
                  seq ->
                      match(seq)
                          .on(Seq.Nil.class, 0)
                          .on(Seq.Zero.class, pairs -> size.apply(pairs).times(2))
                          .on(Seq.One.class, (first, pairs) -> size.apply(pairs).times(2).plus(1))
                          .end()));

  /** The element at index {@code i}. It calls itself at two types, which is more than BR allows. */
  @Typed(system = MYCROFT)
  @Untypable(in = BR)
  Term LOOKUP =
      term(
          """
          rec lookup i seq = case seq of
            | Seq.Nil -> fail "no such index"
            | Seq.One x pairs -> if i == 0 then x else lookup (i - 1) (Seq.Zero pairs)
            | Seq.Zero pairs -> let (x, y) = lookup (i / 2) pairs in if i % 2 == 0 then x else y
          """);

  /**
   * Applies {@code f} at index {@code i}. Two nested recs, one for each type of call, satisfy BR.
   */
  Term UPDATE =
      term(
          """
          rec deeper = rec same f i seq = case seq of
            | Seq.Nil -> fail "no such index"
            | Seq.One x pairs when i == 0 -> Seq.One (f x) pairs
            | Seq.One x pairs -> CONS x (same f (i - 1) (Seq.Zero pairs))
            | Seq.Zero pairs ->
                let half (x, y) = if i % 2 == 0 then (f x, y) else (x, f y) in
                Seq.Zero (deeper half (i / 2) pairs)
          """);

  /** The first {@code n} elements, or all if there are fewer. */
  Term FIRST = term("fun n seq -> range 0 (min n (SIZE seq)) |> map (fun i -> LOOKUP i seq)");
}
