package dev.bimorph.bench;

import static dev.bimorph.Dsl.term;

import dev.bimorph.Term;
import dev.bimorph.Typed;

/** An interpreter in continuation-passing style, which runs a recursive function. */
@Typed
interface Interpreter {
  /** An expression in the one argument of the function. */
  sealed interface Code {}

  record Constant(int value) implements Code {}

  record Argument() implements Code {}

  record Add(Code left, Code right) implements Code {}

  record IfBelow(Code left, Code right, Code then, Code otherwise) implements Code {}

  record Recur(Code argument) implements Code {}

  Term RUN =
      term(
          """
      fun n ->
        let call step = Recur (Add Argument (Constant step)) in
        let body = IfBelow Argument (Constant 2) Argument (Add (call (-1)) (call (-2))) in
        let rec eval code x (k : int -> int) = match code with
          | Constant value -> k value
          | Argument -> k x
          | Add a b -> eval a x (fun u -> eval b x (fun v -> k (u + v)))
          | IfBelow a b yes no -> eval a x (fun u -> eval b x (fun v -> eval (if u < v then yes else no) x k))
          | Recur a -> eval a x (fun u -> eval body u k)
        in eval body n id""");
}
