package dev.bimorph.sample;

import static com.google.common.truth.Truth.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class QueriesTest {
  private static final TypedQueries QUERIES = TypedQueries.INSTANCE;

  private static final Query<BigDecimal> FEE =
      new Query.If<>(
          new Query.Same<>(new Query.Payee(), new Query.Constant<>("Casino")),
          new Query.Times(new Query.Amount(), new Query.Times(money("0.1"), money("2"))),
          new Query.If<>(
              new Query.Exceeds(money("1"), money("2")), new Query.Amount(), money("0")));

  @Test
  void anAnswerHasTheTypeOfItsQuery() {
    BigDecimal fee = QUERIES.answer(payment("Casino"), FEE);
    String payee = QUERIES.answer(payment("Grocer"), new Query.Payee());
    assertThat(fee).isEqualToIgnoringScale("5");
    assertThat(payee).isEqualTo("Grocer");
  }

  @Test
  void simplifyingKeepsTheAnswers() {
    Query<BigDecimal> simplified = QUERIES.simplified(FEE);
    assertThat(QUERIES.show(simplified)).isEqualTo("(if payee is Casino then amount * 0.2 else 0)");
    assertThat(QUERIES.answer(payment("Casino"), simplified)).isEqualToIgnoringScale("5");
    assertThat(QUERIES.answer(payment("Grocer"), simplified)).isEqualToIgnoringScale("0");
  }

  private static Query<BigDecimal> money(String amount) {
    return new Query.Constant<>(new BigDecimal(amount));
  }

  private static Entry.Payment payment(String payee) {
    return new Entry.Payment(payee, new BigDecimal("25"), LocalDate.of(2025, 3, 3));
  }
}
