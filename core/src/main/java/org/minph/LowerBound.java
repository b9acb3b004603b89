package org.minph;

/**
 * A proved least order.
 *
 * @param order no representation has fewer states
 * @param argument why, as a clause that can follow "because", without a full stop
 */
public record LowerBound(int order, String argument) {}
