package dev.bimorph.sample;

/** One line of an account's history. Amounts are in cents. */
public sealed interface Entry {
  /** Money paid in. */
  record Deposit(int cents) implements Entry {}

  /** Money paid to someone. */
  record Payment(String payee, int cents) implements Entry {}

  /** An entry that no longer counts. */
  record Cancelled(Entry original) implements Entry {}
}
