package app.plumbline.agents.compare;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The models' records, kept up to date through a run of comparisons. For one thread. */
public final class Reputations {
    private record Key(String model, @Nullable String domain) {}

    private final Map<Key, Reputation> records = new HashMap<>();

    public Reputations(List<Reputation> byDomain) {
        count(byDomain, 1);
    }

    public void add(ModelComparison comparison) {
        count(Reputation.earnedIn(comparison), 1);
    }

    /** Before a question is compared again, so that it neither counts twice nor vouches for itself. */
    public void remove(ModelComparison comparison) {
        count(Reputation.earnedIn(comparison), -1);
    }

    /** The most reliable model first, each followed by its domains. */
    public List<Reputation> table() {
        return records.values().stream()
                .filter(record -> record.answers() > 0)
                .sorted(Comparator.<Reputation>comparingDouble(record -> -reliability(record.model()))
                        .thenComparing(Reputation::model)
                        .thenComparing(Reputation::domain, Comparator.nullsFirst(Comparator.naturalOrder())))
                .toList();
    }

    /** A row's reliability as the strategies use it: in a domain, it starts from the model's record elsewhere. */
    public double reliabilityOf(Reputation row) {
        return row.domain() == null ? row.reliability() : expertise(row.model(), row.domain());
    }

    double reliability(String model) {
        return of(new Key(model, null)).reliability();
    }

    double expertise(String model, String domain) {
        Reputation here = of(new Key(model, domain));
        return here.reliabilityFrom(of(new Key(model, null)).plus(here, -1).reliability());
    }

    private Reputation of(Key key) {
        return records.getOrDefault(key, new Reputation(key.model(), key.domain(), 0, 0, 0, 0));
    }

    private void count(List<Reputation> earned, int times) {
        for (Reputation one : earned) {
            for (Key key : List.of(new Key(one.model(), one.domain()), new Key(one.model(), null))) {
                records.put(key, of(key).plus(one, times));
            }
        }
    }
}
