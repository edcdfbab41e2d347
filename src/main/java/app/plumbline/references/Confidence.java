package app.plumbline.references;

import java.util.Arrays;

/** Bands of title similarity. */
public enum Confidence {
    EXCELLENT(0.95),
    GOOD(0.85),
    ACCEPTABLE(0.70),
    WEAK(0.50),
    CRITICAL(0);

    private final double least;

    Confidence(double least) {
        this.least = least;
    }

    public static Confidence of(double similarity) {
        return Arrays.stream(values())
                .filter(band -> band.reachedBy(similarity))
                .findFirst()
                .orElse(CRITICAL);
    }

    public boolean reachedBy(double similarity) {
        return similarity >= least;
    }
}
