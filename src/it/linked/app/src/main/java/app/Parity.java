package app;

import static dev.bimorph.Dsl.term;

import dev.bimorph.Term;
import dev.bimorph.Typed;
import even.*;
import odd.*;

@Typed
public interface Parity {
  Term IS_EVEN = term("let rec ?even = Evens.EVEN and ?odd = Odds.ODD in ?even");

  static void main(String[] arguments) {
    System.out.println(TypedParity.INSTANCE.isEven(10) + " " + TypedParity.INSTANCE.isEven(7));
  }
}
