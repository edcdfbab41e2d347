package app.plumbline.agents.compare;

import app.plumbline.model.BadInputException;
import java.util.stream.Stream;

/** How the groups of agreeing answers are weighed against each other. */
public enum Strategy {
    SCORE("Best score"),
    MAJORITY("Majority vote"),
    BAYESIAN("Bayesian, by record"),
    EXPERTISE("Weighted by expertise");

    private final String label;

    Strategy(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public static Strategy named(String name) {
        return Stream.of(values())
                .filter(strategy -> strategy.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "There is no strategy \"" + name + "\"; use score, majority, bayesian or expertise."));
    }
}
