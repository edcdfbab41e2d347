package app.plumbline.workbench.compare;

import app.plumbline.agents.compare.SettledFact;

/**
 * A settled fact as it stands today.
 *
 * @param confidence after its decay with age
 * @param stale whether the project's sources or policy have changed since it was settled
 */
public record AgedFact(SettledFact fact, double confidence, boolean stale) {}
