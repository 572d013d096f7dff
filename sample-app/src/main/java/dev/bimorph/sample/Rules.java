package dev.bimorph.sample;

import static dev.bimorph.Dsl.*;

import dev.bimorph.Term;
import dev.bimorph.Typed;

/** The rules of an account, whose history is a {@link Seq} with the newest entry first. */
@Typed
public interface Rules {
  /** What an entry adds to the balance. */
  Term EFFECT =
      lam(
          entry ->
              match(entry)
                  .on(Entry.Deposit.class, cents -> cents)
                  .on(Entry.Payment.class, (payee, cents) -> lit(0).minus(cents))
                  .on(Entry.Cancelled.class, lit(0))
                  .end());

  /** The sum of the whole history. */
  Term BALANCE =
      term(
          "fun history -> Prelude.SUM (Prelude.MAP EFFECT (Seqs.FIRST (Seqs.SIZE history) history))");

  /** The history with one more entry, or the reason for refusing it. */
  Term BOOK =
      term(
          """
          fun entry history -> case entry of
            | Entry.Payment payee cents when cents > BALANCE history ->
                inl ("not enough money to pay " ^ payee)
            | Entry.Payment payee _ when Prelude.CONTAINS entry (Seqs.FIRST 3 history) ->
                inl (payee ^ " was paid the same amount just now")
            | _ -> inr (Seqs.CONS entry history)
          """);

  /** Cancels the entry that is {@code age} entries old. The old history stays as it was. */
  Term CANCEL = term("fun age history -> Seqs.UPDATE Entry.Cancelled age history");
}
