package app.plumbline.ui.state;

import java.util.Locale;
import java.util.OptionalDouble;

/** One measure of the layout that is kept between runs. A damaged value counts as none. */
public final class Remembered {
    private final Services services;
    private final String key;
    private OptionalDouble value;

    public Remembered(Services services, String key) {
        this.services = services;
        this.key = key;
        value = services.workbench().settings().get(key).stream()
                .filter(saved -> saved.matches("\\d{1,5}(\\.\\d+)?"))
                .mapToDouble(Double::parseDouble)
                .findFirst();
    }

    public double or(double usual) {
        return value.orElse(usual);
    }

    public void set(double measure) {
        value = OptionalDouble.of(measure);
        services.background()
                .run(() -> services.workbench().settings().put(key, String.format(Locale.ROOT, "%.3f", measure)));
    }
}
