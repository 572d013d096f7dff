package dev.bimorph.sample;

import dev.bimorph.Either;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** Books a few entries, cancels one, and asks for a payment's fee. */
public final class Main {
  private static final TypedRules RULES = TypedRules.INSTANCE;
  private static final TypedSeqs SEQS = TypedSeqs.INSTANCE;
  private static final LocalDate TODAY = LocalDate.of(2025, 3, 3);

  private Main() {}

  public static void main(String[] arguments) {
    Account account =
        new Account(
            new BigDecimal("100.00"), Map.of("Casino", new BigDecimal("20.00")), SEQS.empty());
    for (Entry entry :
        List.of(
            new Entry.Deposit(new BigDecimal("1200.00")),
            payment("Rent", "800.00"),
            payment("Grocer", "42.50"),
            payment("Grocer", "42.50"),
            payment("Casino", "25.00"),
            payment("Garage", "500.00"))) {
      Either<String, Account> booked = RULES.book(entry, account);
      if (booked instanceof Either.Right<String, Account> accepted) {
        account = accepted.value();
        System.out.println("booked  " + entry + ", balance " + RULES.balance(account));
      } else if (booked instanceof Either.Left<String, Account> refused) {
        System.out.println("refused " + entry + ": " + refused.value());
      }
    }
    System.out.println("spent " + RULES.spending(TODAY, account));
    Account corrected = RULES.cancel(1, account);
    System.out.println(
        SEQS.lookup(1, corrected.history()) + ", balance " + RULES.balance(corrected));

    TypedQueries queries = TypedQueries.INSTANCE;
    Query<BigDecimal> rate =
        new Query.Times(
            new Query.Constant<>(new BigDecimal("0.01")), new Query.Constant<>(BigDecimal.TEN));
    Query<BigDecimal> fee = queries.simplified(new Query.Times(new Query.Amount(), rate));
    System.out.println(
        "fee " + queries.show(fee) + " = " + queries.answer(payment("Rent", "800.00"), fee));
  }

  private static Entry.Payment payment(String payee, String amount) {
    return new Entry.Payment(payee, new BigDecimal(amount), TODAY);
  }
}
