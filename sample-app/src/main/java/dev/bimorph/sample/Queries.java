package dev.bimorph.sample;

import static dev.bimorph.Dsl.*;
import static dev.bimorph.TypeSystem.GADT;

import dev.bimorph.Term;
import dev.bimorph.Typed;
import dev.bimorph.sample.Query.*;

/**
 * What can be done with a {@link Query}. In each arm the pattern tells what its type variable is.
 */
@Typed(system = GADT)
public interface Queries {
  /** The answer for one payment. */
  Term ANSWER =
      term(
          """
          fun (payment : Entry.Payment) -> function
            | Amount -> payment.amount
            | Payee -> payment.payee
            | Constant value -> value
            | Times a b -> ANSWER payment a * ANSWER payment b
            | Exceeds a b -> ANSWER payment a > ANSWER payment b
            | Same a b -> ANSWER payment a == ANSWER payment b
            | If test yes no -> if ANSWER payment test then ANSWER payment yes else ANSWER payment no""");

  /** The query as a person would write it. */
  Term SHOW =
      rec(
          show ->
              lam(
                  query ->
                      match(query)
                          .on(Amount.class, "amount")
                          .on(Payee.class, "payee")
                          .on(Constant.class, value -> text(value))
                          .on(Times.class, (a, b) -> text(show.apply(a), " * ", show.apply(b)))
                          .on(Exceeds.class, (a, b) -> text(show.apply(a), " > ", show.apply(b)))
                          .on(Same.class, (a, b) -> text(show.apply(a), " is ", show.apply(b)))
                          .on(
                              If.class,
                              (test, yes, no) ->
                                  text(
                                      "(if ",
                                      show.apply(test),
                                      " then ",
                                      show.apply(yes),
                                      " else ",
                                      show.apply(no),
                                      ")"))
                          .end()));

  /**
   * A query of the same type with the same answers, in which what is constant has been computed.
   */
  Term SIMPLIFIED =
      term(
          """
          function
            | Times a b -> (match SIMPLIFIED a, SIMPLIFIED b with
                | Constant x, Constant y -> Constant (x * y)
                | x, y -> Times x y)
            | Exceeds a b -> (match SIMPLIFIED a, SIMPLIFIED b with
                | Constant x, Constant y -> Constant (x > y)
                | x, y -> Exceeds x y)
            | Same a b -> (match SIMPLIFIED a, SIMPLIFIED b with
                | Constant x, Constant y -> Constant (x == y)
                | x, y -> Same x y)
            | If test yes no -> (match SIMPLIFIED test with
                | Constant true -> SIMPLIFIED yes
                | Constant false -> SIMPLIFIED no
                | open -> If open (SIMPLIFIED yes) (SIMPLIFIED no))
            | simple -> simple""");
}
