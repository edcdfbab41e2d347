package app.plumbline.model;

import java.util.List;

/**
 * A policy, as read from YAML. The built-in "general" profile explains each setting.
 */
public record Profile(
        String name,
        double passThreshold,
        boolean strictPeriod,
        boolean strictEntity,
        boolean requirePrimary,
        boolean secondReviewer,
        List<String> criticalTerms,
        double criticalWeight,
        double contradictedShare,
        double supportedShare,
        double decorativeBelow,
        double primaryMargin,
        int passagesPerSource,
        int passagesPerDomain,
        Weights weights,
        RiskBands risk,
        int recencyHalfLifeDays,
        List<String> trustedDomains,
        double trustedBoost) {
    public Profile {
        criticalTerms = List.copyOf(criticalTerms);
        trustedDomains = List.copyOf(trustedDomains);
    }

    /** The parts of a claim's confidence. */
    public record Weights(double judge, double corroboration, double authority, double recency) {}

    /** The lowest confidence at each risk. */
    public record RiskBands(double low, double medium, double high) {}

    public Profile withPassThreshold(double threshold) {
        return new Profile(
                name,
                threshold,
                strictPeriod,
                strictEntity,
                requirePrimary,
                secondReviewer,
                criticalTerms,
                criticalWeight,
                contradictedShare,
                supportedShare,
                decorativeBelow,
                primaryMargin,
                passagesPerSource,
                passagesPerDomain,
                weights,
                risk,
                recencyHalfLifeDays,
                trustedDomains,
                trustedBoost);
    }
}
