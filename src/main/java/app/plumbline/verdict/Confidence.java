package app.plumbline.verdict;

import app.plumbline.language.Words;
import app.plumbline.model.Profile;
import app.plumbline.model.Provenance;
import app.plumbline.model.Source;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Weighs the judge's score with corroboration, authority and recency, over those that are known. */
record Confidence(Profile profile, LocalDate today) {
    private static final double COPIED = 0.6;

    /** Corroboration is unknown where only one source was at hand. */
    double of(double score, List<Opinion> agreeing, int sourcesAtHand) {
        Profile.Weights weights = profile.weights();
        List<Provenance> origins = agreeing.stream()
                .flatMap(opinion -> opinion.sources().stream())
                .map(Source::provenance)
                .toList();
        double sum = weights.judge() * score;
        double total = weights.judge();
        if (sourcesAtHand > 1) {
            sum += weights.corroboration() * (1 - Math.pow(0.25, independent(agreeing)));
            total += weights.corroboration();
        }
        if (!origins.isEmpty()) {
            sum += weights.authority()
                    * origins.stream().mapToDouble(this::authority).max().orElse(0);
            total += weights.authority();
        }
        Optional<LocalDate> newest = origins.stream()
                .map(Provenance::published)
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder());
        if (newest.isPresent()) {
            sum += weights.recency()
                    * Math.pow(
                            0.5,
                            Math.max(0, ChronoUnit.DAYS.between(newest.get(), today))
                                    / (double) profile.recencyHalfLifeDays());
            total += weights.recency();
        }
        return total == 0 ? score : sum / total;
    }

    private double authority(Provenance origin) {
        double tier = switch (origin.tier()) {
            case PRIMARY -> 0.95;
            case SECONDARY -> 0.7;
            case TERTIARY -> 0.4;
        };
        return Math.min(1, tier * (origin.isUnder(profile.trustedDomains()) ? profile.trustedBoost() : 1));
    }

    /** Sources with one publisher, or with the same words, count once. */
    private static int independent(List<Opinion> agreeing) {
        List<Opinion> distinct = new ArrayList<>();
        for (Opinion opinion : agreeing) {
            if (distinct.stream()
                    .noneMatch(other ->
                            !Collections.disjoint(publishers(opinion), publishers(other)) || copies(opinion, other))) {
                distinct.add(opinion);
            }
        }
        return distinct.size();
    }

    private static Set<String> publishers(Opinion opinion) {
        return opinion.sources().stream()
                .flatMap(source -> Stream.of(
                                Stream.of(source.hash()),
                                Stream.ofNullable(source.provenance().publisher()),
                                source.provenance().domain().stream())
                        .flatMap(Function.identity()))
                .map(name -> name.toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
    }

    private static boolean copies(Opinion a, Opinion b) {
        Set<List<String>> own = shingles(a);
        Set<List<String>> other = shingles(b);
        return !own.isEmpty()
                && !other.isEmpty()
                && own.stream().filter(other::contains).count() >= COPIED * Math.min(own.size(), other.size());
    }

    private static Set<List<String>> shingles(Opinion opinion) {
        List<String> roots = opinion.judgement().evidence().stream()
                .flatMap(evidence -> Words.roots(evidence.passage().reading()).stream())
                .toList();
        return IntStream.rangeClosed(0, roots.size() - 3)
                .mapToObj(i -> roots.subList(i, i + 3))
                .collect(Collectors.toSet());
    }
}
