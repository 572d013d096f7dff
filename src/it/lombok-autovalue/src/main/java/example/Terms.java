package example;

import static dev.bimorph.Dsl.*;

import dev.bimorph.*;

@Typed
public interface Terms {
  Term NAME = fn(Customer::getName).apply(make(Customer.class, lit("Ada")));

  Term BILL = term("(NAME, Money.cents (Money.of 3) + AutoValue_Money.cents (AutoValue_Money.new 4))");
}
