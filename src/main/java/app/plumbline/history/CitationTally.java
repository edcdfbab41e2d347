package app.plumbline.history;

import app.plumbline.history.CitationHistory.Fates;
import app.plumbline.model.Provenance;
import app.plumbline.model.Tier;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Adds up answers one at a time, so that they need not all be in memory. */
public final class CitationTally implements Consumer<CitingAnswer> {
    private static final String UNKNOWN_MODEL = "unknown model";
    private static final Pattern SPACE = Pattern.compile("\\s+");

    private final OwnSite site;
    private final Sum all = new Sum("");
    private final Map<String, Sum> models = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<YearMonth, Map<Sum, Sum>> months = new TreeMap<>();
    private final Map<String, Sum> domains = new HashMap<>();
    private final Map<String, Prompt> prompts = new HashMap<>();
    private long undated;

    private static final class Sum {
        final String name;
        long answers;
        long own;
        Fates fates = Fates.NONE;

        Sum(String name) {
            this.name = name;
        }
    }

    private static final class Prompt {
        final String text;
        final List<Sum> cited = new ArrayList<>(1);
        long answers;
        boolean won;

        Prompt(String text) {
            this.text = text;
        }
    }

    public CitationTally(OwnSite site) {
        this.site = site;
    }

    static Optional<String> domainOf(String url) {
        return new Provenance("", url, null, null, null, null, Tier.SECONDARY).domain();
    }

    @Override
    public void accept(CitingAnswer answer) {
        Sum model = models.computeIfAbsent(answer.model().isEmpty() ? UNKNOWN_MODEL : answer.model(), Sum::new);
        List<Sum> sums = new ArrayList<>(List.of(all, model));
        answer.day()
                .ifPresentOrElse(
                        day -> sums.add(months.computeIfAbsent(YearMonth.from(day), month -> new HashMap<>())
                                .computeIfAbsent(model, same -> new Sum(same.name))),
                        () -> undated++);
        sums.forEach(sum -> sum.answers++);
        Prompt prompt = promptOf(answer);
        prompt.answers++;
        for (CitingAnswer.Link link : answer.links()) {
            Sum domain = domains.computeIfAbsent(domainOf(link.url()).orElse(link.url()), Sum::new);
            boolean own = site.owns(domain.name);
            domain.fates = domain.fates.plus(link.finding());
            for (Sum sum : sums) {
                sum.fates = sum.fates.plus(link.finding());
                sum.own += own ? 1 : 0;
            }
            prompt.won |= own;
            prompt.cited.add(domain);
        }
    }

    public CitationHistory result() {
        return new CitationHistory(
                all.answers,
                undated,
                site.domains(),
                all.fates,
                all.own,
                months.entrySet().stream()
                        .flatMap(month -> month.getValue().values().stream()
                                .sorted(Comparator.comparing(sum -> sum.name))
                                .map(sum -> new CitationHistory.ModelMonth(
                                        month.getKey(), sum.name, sum.answers, sum.fates.total(), sum.own)))
                        .toList(),
                mostCited(models.values())
                        .map(sum -> new CitationHistory.ModelTotal(sum.name, sum.answers, sum.fates, sum.own))
                        .toList(),
                mostCited(domains.values())
                        .map(sum -> new CitationHistory.Domain(sum.name, site.owns(sum.name), sum.fates))
                        .toList(),
                prompts.values().stream()
                        .filter(prompt -> !prompt.won && !prompt.cited.isEmpty())
                        .sorted(Comparator.<Prompt>comparingLong(prompt -> -prompt.answers)
                                .thenComparing(prompt -> prompt.text))
                        .map(prompt -> new CitationHistory.MissedPrompt(
                                prompt.text, prompt.answers, byFrequency(prompt.cited)))
                        .toList(),
                site.publications().stream()
                        .distinct()
                        .sorted(Comparator.comparing(Publication::date))
                        .toList());
    }

    /** Prompts are only kept where there are domains of the user's to miss. */
    private Prompt promptOf(CitingAnswer answer) {
        String text = SPACE.matcher(answer.prompt()).replaceAll(" ").strip();
        return site.domains().isEmpty() || text.isEmpty()
                ? new Prompt("")
                : prompts.computeIfAbsent(text.toLowerCase(Locale.ROOT), key -> new Prompt(text));
    }

    private static Stream<Sum> mostCited(Collection<Sum> sums) {
        return sums.stream()
                .sorted(Comparator.<Sum>comparingLong(sum -> -sum.fates.total()).thenComparing(sum -> sum.name));
    }

    private static List<String> byFrequency(List<Sum> cited) {
        return cited.stream()
                .collect(Collectors.groupingBy(sum -> sum.name, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }
}
