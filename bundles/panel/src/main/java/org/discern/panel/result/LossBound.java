package org.discern.panel.result;

import java.util.Map;

/**
 * A panel's loss, and the bound on that of all others.
 *
 * @param chance the loss with no features
 * @param value no allowed panel has less; never above the loss
 * @param certified the part of the value that the certificate shows without a search. What lies
 *     between the two rests on branch and bound.
 * @param point the certificate: a fractional panel, by feature name, at which the loss's tangent
 *     plane lies below every allowed panel by no more than the certified bound says
 * @param budgetPrice the certificate's multiplier for the budget; 0 if there is none
 * @param nodes the relaxations that branch and bound solved
 */
public record LossBound(
    double loss,
    double chance,
    double value,
    double certified,
    Map<String, Double> point,
    double budgetPrice,
    long nodes) {}
