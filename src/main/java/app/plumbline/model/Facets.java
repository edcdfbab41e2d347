package app.plumbline.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a claim is about. Spans count into the claim's statement. */
public record Facets(
        List<String> entities,
        List<Period> periods,
        @Nullable String metric,
        List<Quantity> quantities,
        List<String> quotations,
        @Nullable String speaker) {
    public static final Facets NONE = new Facets(List.of(), List.of(), null, List.of(), List.of(), null);

    public Facets {
        entities = List.copyOf(entities);
        periods = List.copyOf(periods);
        quantities = List.copyOf(quantities);
        quotations = List.copyOf(quotations);
    }
}
