package dev.bimorph.sample;

import java.math.BigDecimal;
import java.util.Map;

/**
 * An account, which no rule ever changes.
 *
 * @param limits the most that one payment to a payee may be, for those payees that have a limit
 * @param history with the newest entry first
 */
public record Account(BigDecimal overdraft, Map<String, BigDecimal> limits, Seq<Entry> history) {}
