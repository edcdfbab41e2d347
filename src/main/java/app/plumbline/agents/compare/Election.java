package app.plumbline.agents.compare;

import app.plumbline.model.Action;
import app.plumbline.model.Risk;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Picks the winner among groups of answers by each strategy. */
record Election(List<ModelAnswer> answers, List<ModelComparison.Group> groups, String domain, Reputations reputations) {
    private static final double TIE = 1e-9;

    ModelComparison.Choice by(Strategy strategy) {
        List<Double> weights = weights(strategy);
        Comparator<Integer> order = Comparator.<Integer, Long>comparing(group -> Math.round(weights.get(group) / TIE))
                .thenComparing(group -> Math.round(best(group).score() / TIE));
        List<Integer> ranked = IntStream.range(0, groups.size())
                .boxed()
                .sorted(order.reversed())
                .toList();
        List<Integer> running = ranked.stream()
                .filter(group -> best(group).standing() != ModelAnswer.Standing.CONTRADICTED)
                .toList();
        if (running.isEmpty()) {
            return ranked.isEmpty()
                    ? new ModelComparison.Choice(
                            strategy,
                            null,
                            weights,
                            Risk.HIGH,
                            Action.HUMAN_REVIEW,
                            "No model makes a claim.",
                            List.of("no-claims"))
                    : new ModelComparison.Choice(
                            strategy,
                            null,
                            weights,
                            Risk.CRITICAL,
                            Action.BLOCK,
                            "The sources contradict every answer.",
                            List.of("all-contradicted"));
        }
        int leader = running.get(0);
        int winner = running.stream()
                .filter(group -> outranks(best(group), best(leader)))
                .min(Comparator.comparing(group -> best(group).standing() != ModelAnswer.Standing.SUPPORTED))
                .orElse(leader);
        if (winner == leader && running.size() > 1 && order.compare(leader, running.get(1)) == 0) {
            return new ModelComparison.Choice(
                    strategy,
                    null,
                    weights,
                    Risk.HIGH,
                    Action.HUMAN_REVIEW,
                    "The best answers differ, and tie.",
                    List.of("tie"));
        }
        ModelAnswer answer = best(winner);
        List<String> rules = new ArrayList<>(List.of(strategy.name().toLowerCase(Locale.ROOT)));
        String why = reason(strategy, winner, weights.get(winner));
        if (winner != leader) {
            rules.add("trusted-source-wins");
            why = answer.standing() == ModelAnswer.Standing.SUPPORTED
                    ? "A trusted source backs it, which beats answers that no source backs."
                    : "It cites a trusted source, which beats answers that cite none.";
        } else if (leader != ranked.get(0)) {
            rules.add("contradicted-cannot-win");
            why = "The sources contradict the answer that would have won.";
        }
        if (answer.standing() != ModelAnswer.Standing.SUPPORTED) {
            rules.add("winner-unverified");
            why += " No source at hand confirms it.";
        }
        return new ModelComparison.Choice(
                strategy, placeOfBest(winner), weights, answer.risk(), answer.action(), why, rules);
    }

    /** A trusted source that was read beats whatever is not backed; one that was only named beats having nothing. */
    private static boolean outranks(ModelAnswer challenger, ModelAnswer leader) {
        return challenger.trusted()
                && leader.standing() != ModelAnswer.Standing.SUPPORTED
                && (challenger.standing() == ModelAnswer.Standing.SUPPORTED || leader.evidence() == 0);
    }

    private List<Double> weights(Strategy strategy) {
        double[] raw = IntStream.range(0, groups.size())
                .mapToDouble(group -> switch (strategy) {
                    case SCORE -> best(group).score();
                    case MAJORITY -> voters(group).size();
                    case BAYESIAN ->
                        best(group).score()
                                * voters(group).keySet().stream()
                                        .mapToDouble(this::likelihoodRatio)
                                        .reduce(1, (a, b) -> a * b);
                    case EXPERTISE ->
                        voters(group).entrySet().stream()
                                .mapToDouble(voter -> reputations.expertise(voter.getKey(), domain) * voter.getValue())
                                .sum();
                })
                .toArray();
        // The Bayesian reading leaves room for all of them being wrong.
        double none = strategy == Strategy.BAYESIAN
                ? 1 - answers.stream().mapToDouble(ModelAnswer::score).max().orElse(0)
                : 0;
        double total = strategy == Strategy.SCORE ? 1 : Arrays.stream(raw).sum() + none;
        return Arrays.stream(raw)
                .map(weight -> total == 0 ? 0 : weight / total)
                .boxed()
                .toList();
    }

    /** A model gives the true answer with its reliability, and otherwise any of the others alike. */
    private double likelihoodRatio(String model) {
        double right = reputations.reliability(model);
        return right * groups.size() / (1 - right);
    }

    /** Each model once, with its best score, however often it repeats itself. */
    private Map<String, Double> voters(int group) {
        return groups.get(group).answers().stream()
                .map(answers::get)
                .collect(Collectors.toMap(ModelAnswer::model, ModelAnswer::score, Math::max, TreeMap::new));
    }

    private String reason(Strategy strategy, int group, double weight) {
        return switch (strategy) {
            case SCORE -> String.format(Locale.ROOT, "It has the best score, %.2f.", weight);
            case MAJORITY ->
                "It has " + voters(group).size() + " of "
                        + IntStream.range(0, groups.size())
                                .map(each -> voters(each).size())
                                .sum() + " votes.";
            case BAYESIAN -> "Given each model's record, its probability is " + Math.round(weight * 100) + "%.";
            case EXPERTISE -> "It has " + Math.round(weight * 100) + "% of the weight, by expertise in " + domain + ".";
        };
    }

    private ModelAnswer best(int group) {
        return answers.get(placeOfBest(group));
    }

    /** Within a group, confidence cannot lift an answer over one that the sources treat better. */
    private int placeOfBest(int group) {
        return Collections.max(
                groups.get(group).answers(),
                Comparator.comparing(
                        answers::get,
                        Comparator.<ModelAnswer, Boolean>comparing(
                                        answer -> answer.standing() != ModelAnswer.Standing.CONTRADICTED)
                                .thenComparing(answer -> answer.standing() == ModelAnswer.Standing.SUPPORTED)
                                .thenComparing(ModelAnswer::trusted)
                                .thenComparingDouble(ModelAnswer::score)));
    }
}
