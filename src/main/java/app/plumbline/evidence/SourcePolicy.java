package app.plumbline.evidence;

import app.plumbline.model.Contract;
import app.plumbline.model.Profile;
import app.plumbline.model.Provenance;
import app.plumbline.model.Reason;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The contract's limits on sources as a whole. */
record SourcePolicy(Contract contract, Profile profile, LocalDate today) {
    List<Objection> objections(Provenance source) {
        return Stream.of(allowed(source), fresh(source))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Objection> allowed(Provenance source) {
        String domain = source.domain().orElse("");
        if (source.isUnder(contract.blockedDomains())) {
            return Objection.of(Reason.CTXT_SOURCE_POLICY_VIOLATION, "The contract blocks " + domain + ".");
        }
        if (!contract.allowedDomains().isEmpty() && !domain.isEmpty() && !source.isUnder(contract.allowedDomains())) {
            return Objection.of(
                    Reason.CTXT_SOURCE_POLICY_VIOLATION, domain + " is not among the contract's allowed domains.");
        }
        if (!contract.allowedTiers().isEmpty() && !contract.allowedTiers().contains(source.tier())) {
            return Objection.of(
                    Reason.CTXT_SOURCE_POLICY_VIOLATION,
                    "The contract does not allow " + source.tier().name().toLowerCase(Locale.ROOT) + " sources.");
        }
        return Optional.empty();
    }

    private Optional<Objection> fresh(Provenance source) {
        Integer limit = contract.maxAgeDays();
        LocalDate published = source.published();
        if (limit == null) {
            return Optional.empty();
        }
        if (published == null) {
            return profile.strictPeriod()
                    ? Objection.of(
                            Reason.EVIDENCE_NO_PROVENANCE, "It has no date, and the contract limits a source's age.")
                    : Optional.empty();
        }
        return ChronoUnit.DAYS.between(published, today) > limit
                ? Objection.of(
                        Reason.CTXT_FRESHNESS_VIOLATION,
                        "Published on " + published + "; the contract allows " + limit + " days.")
                : Optional.empty();
    }
}
