package dev.bimorph.sample;

import static dev.bimorph.Dsl.*;

import dev.bimorph.Term;
import dev.bimorph.Typed;
import java.math.BigDecimal;

/** The rules of an {@link Account}, some in the fluent spelling and some as text. */
@Typed
public interface Rules {
  /** What an entry adds to the balance. */
  Term EFFECT =
      lam(
          entry ->
              match(entry)
                  .on(Entry.Deposit.class, amount -> amount)
                  .on(Entry.Payment.class, (payee, amount, day) -> amount.negate())
                  .on(Entry.Cancelled.class, BigDecimal.ZERO)
                  .end());

  /** The whole history, newest first. */
  Term ENTRIES =
      lam(
          account -> {
            Term history = account.get(Account::history);
            return Seqs.FIRST.apply(Seqs.SIZE.apply(history), history);
          });

  /** The sum of the whole history. */
  Term BALANCE = lam(account -> ENTRIES.apply(account).map(EFFECT).sum());

  /** The account with one more entry, or the reason for refusing it. */
  Term BOOK =
      term(
          """
          fun entry account -> match entry with
            | Entry.Payment {payee, amount} when amount > BALANCE account + account.overdraft ->
                inl ("not enough money to pay " ^ payee)
            | Entry.Payment {payee, amount} when amount > (get payee account.limits).orElse amount ->
                inl (amount.toString ^ " is over the limit for " ^ payee)
            | Entry.Payment {payee, day} when contains entry (Seqs.FIRST 3 account.history) ->
                inl (payee ^ " was already paid that on " ^ day.toString)
            | _ -> inr {account with history = Seqs.CONS entry account.history}
          """);

  /** What went to each payee in the thirty days up to {@code today}. */
  Term SPENDING =
      term(
          """
          fun today account -> ENTRIES account
            |> filterMap (function
                 | Entry.Payment payee amount day when day.plusDays 30 > today -> Some (payee, amount)
                 | _ -> None)
            |> groupBy fst
            |> mapValues (sumOn snd)
          """);

  /** Cancels the entry that is {@code age} entries old. The old account stays as it was. */
  Term CANCEL =
      lam(
          (age, account) ->
              account.with(
                  Account::history,
                  Seqs.UPDATE.apply(
                      make(Entry.Cancelled.class), age, account.get(Account::history))));
}
