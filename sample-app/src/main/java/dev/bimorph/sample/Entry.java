package dev.bimorph.sample;

import java.math.BigDecimal;
import java.time.LocalDate;

/** One line of an account's history. */
public sealed interface Entry {
  /** Money paid in. */
  record Deposit(BigDecimal amount) implements Entry {}

  /** Money paid to someone. */
  record Payment(String payee, BigDecimal amount, LocalDate day) implements Entry {}

  /** An entry that no longer counts. */
  record Cancelled(Entry original) implements Entry {}
}
