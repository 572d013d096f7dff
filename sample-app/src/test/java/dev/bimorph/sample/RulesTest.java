package dev.bimorph.sample;

import static com.google.common.truth.Truth.assertThat;

import dev.bimorph.Either;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RulesTest {
  private static final TypedRules RULES = TypedRules.INSTANCE;
  private static final TypedSeqs SEQS = TypedSeqs.INSTANCE;
  private static final LocalDate DAY = LocalDate.of(2025, 3, 3);
  private static final Entry RENT = payment("Rent", 30);
  private static final Account ACCOUNT =
      new Account(
          BigDecimal.TEN,
          Map.of("Casino", BigDecimal.ONE),
          SEQS.cons(
              RENT, SEQS.cons(new Entry.Deposit(BigDecimal.valueOf(100)), SEQS.<Entry>empty())));

  private static Entry payment(String payee, int amount) {
    return new Entry.Payment(payee, BigDecimal.valueOf(amount), DAY);
  }

  @Test
  void refusesTooMuchAndARepeatedPayment() {
    assertThat(RULES.book(payment("Garage", 81), ACCOUNT))
        .isEqualTo(new Either.Left<>("not enough money to pay Garage"));
    assertThat(RULES.book(payment("Casino", 2), ACCOUNT))
        .isEqualTo(new Either.Left<>("2 is over the limit for Casino"));
    assertThat(RULES.book(RENT, ACCOUNT))
        .isEqualTo(new Either.Left<>("Rent was already paid that on 2025-03-03"));
    assertThat(RULES.book(payment("Garage", 80), ACCOUNT)).isInstanceOf(Either.Right.class);
  }

  @Test
  void spendingLooksBackThirtyDays() {
    assertThat(RULES.spending(DAY.plusDays(29), ACCOUNT))
        .containsExactly("Rent", BigDecimal.valueOf(30));
    assertThat(RULES.spending(DAY.plusDays(30), ACCOUNT)).isEmpty();
  }

  @Test
  void cancellingLeavesTheOldAccountAlone() {
    assertThat(RULES.balance(RULES.cancel(0, ACCOUNT))).isEqualTo(BigDecimal.valueOf(100));
    assertThat(RULES.balance(ACCOUNT)).isEqualTo(BigDecimal.valueOf(70));
  }
}
