package dev.bimorph.sample;

import static com.google.common.truth.Truth.assertThat;

import dev.bimorph.Either;
import org.junit.jupiter.api.Test;

class RulesTest {
  private static final TypedRules RULES = TypedRules.INSTANCE;
  private static final TypedSeqs SEQS = TypedSeqs.INSTANCE;
  private static final Entry RENT = new Entry.Payment("Rent", 30);
  private static final Seq<Entry> HISTORY =
      SEQS.cons(RENT, SEQS.cons(new Entry.Deposit(100), SEQS.<Entry>empty()));

  @Test
  void refusesAnOverdraftAndARepeatedPayment() {
    assertThat(RULES.book(new Entry.Payment("Garage", 71), HISTORY))
        .isEqualTo(new Either.Left<>("not enough money to pay Garage"));
    assertThat(RULES.book(RENT, HISTORY))
        .isEqualTo(new Either.Left<>("Rent was paid the same amount just now"));
    assertThat(RULES.book(new Entry.Payment("Garage", 70), HISTORY))
        .isInstanceOf(Either.Right.class);
  }

  @Test
  void cancellingLeavesTheOldHistoryAlone() {
    assertThat(RULES.balance(RULES.cancel(0, HISTORY))).isEqualTo(100);
    assertThat(RULES.balance(HISTORY)).isEqualTo(70);
  }
}
