package app.plumbline.references.read;

import app.plumbline.references.Work;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what follows an entry's title: where and when the work appeared. */
final class Imprint {
    private static final String YEAR = "(1[5-9]\\d\\d|20\\d\\d)[a-z]?";
    private static final Pattern ANY_YEAR =
            Pattern.compile("(?<![\\d\\p{L}]|\\d ?\\p{Pd}{1,2} ?|\\d[.:]|pp?\\. ?|n°|[Nn]o\\. )" + YEAR
                    + "(?![\\d\\p{L}]| ?\\p{Pd}{1,2} ?\\d|\\.\\d)");
    private static final Pattern BRACKETED_YEAR =
            Pattern.compile("\\( ?(?:[^()]{0,80}[ ,.])?" + YEAR + "(?:, \\p{L}[^()]{2,15})? ?\\)");
    private static final Pattern YEAR_THEN_VOLUME =
            Pattern.compile("[., ]" + YEAR + "(?: \\p{L}{3}(?: \\d\\d?)?)? ?[;,] ?(?=\\d|vol)");
    private static final Pattern SOME_YEAR = Pattern.compile("(?<!\\d)" + YEAR + "(?!\\d)");
    private static final String PAGE = "\\p{L}{0,2}\\d{1,7}";
    private static final String RANGE = PAGE + " ?\\p{Pd}{1,2} ?" + PAGE;
    private static final Pattern NAMED_PAGES =
            Pattern.compile("\\b(?:pp?\\.?|pages?|S\\.) ?(" + RANGE + "|\\d{1,7})\\b");
    private static final Pattern BARE_PAGES =
            Pattern.compile("(?<=[,:.)] ?|\\d )(" + RANGE + ")(?![\\d)]| \\p{L}{3,9},? \\d{4})");
    private static final Pattern NAMED_VOLUME = Pattern.compile("(?i)\\b(?:vol(?:ume)?|bd)\\.? ?(\\d{1,5})");
    private static final Pattern NAMED_ISSUE = Pattern.compile("(?i)\\b(?:no\\.?|n°|issue|nr\\.) ?(\\d{1,5})");
    private static final Pattern NUMBERS =
            Pattern.compile("[ .,;:]*(\\d{1,4})(?![\\d\\p{L}]| ?\\p{Pd})(?: ?\\( ?([^()]{1,12})\\))?(?: ?[:,] ?(" + PAGE
                    + ")\\b(?! ?\\p{Pd}))?");
    private static final String MONTH =
            "(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)(?:uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?\\b";
    private static final Pattern DATE = Pattern.compile("\\( ?(?:[^()\\d]{0,20}(?:\\d\\d?,? )?)" + YEAR
            + " ?\\)|(?<=^|[ .,])" + YEAR + "(?: " + MONTH + "(?: \\d\\d?)?)?(?= ?[;,.]|$)");
    private static final Pattern ISSUE_AND_PAGE =
            Pattern.compile("\\d ?\\(\\d{1,2}\\) ?[,:] ?(?:pp?\\. )?" + PAGE + "|\\d{4}; ?\\d+:" + PAGE);
    private static final Pattern DAY = Pattern.compile(MONTH + "\\.? \\d\\d?,|\\b\\d\\d? " + MONTH);
    private static final Pattern IN = Pattern.compile("(?:[Ii]n|[Dd]ans)(?: ?: ?| )(?![Vv]i(?:tro|vo)|press)");
    private static final Pattern EDITORS = Pattern.compile(
            "^.{3,200}?(?:\\((?i:eds?|hrsg|hg|dir|éds?)\\.?\\)|, (?:editors?|eds?)\\b\\.?)[.,:]? (?=\\p{L})");
    private static final Pattern CONTAINER_END = Pattern.compile(
            "[,;] ?(?!\\p{L}+,? (?:and|&) \\p{L})|[ .:]\\(?\\d+(?![\\d\\p{L}]| \\p{Lu}\\p{L}{2})|\\. \\d{4} | \\(|[ .](?i:vol|pp?|no)\\b\\.? ?\\d|(?<=\\p{L}{9})\\. ");
    private static final Pattern PUBLISHER = Pattern.compile(
            "(?:^|[.(] ?)\\p{Lu}[\\p{L} .,-]{2,40}? ?: (\\p{Lu}[^,;:()\\d]{1,60}?)(?:[,;] \\d{4}|\\.?$)");
    private static final Pattern PRESS = Pattern.compile(
            "\\b(?:Press|Publish\\w+|Verlag|Books|Wiley|Springer|Routledge|Elsevier|Sage|[ÉE]ditions)\\b");
    private static final Pattern MEETING = Pattern.compile(
            "\\b(?:Proc\\.|Proceedings|Conference|Conf\\.|Symposium|Workshop|Congress|Meeting|Neural Information Processing)");
    private static final Pattern MEETING_ACRONYM = Pattern.compile("\\p{Lu}\\p{L}*\\p{Lu}{2}\\p{L}*");
    private static final Pattern JOURNAL = Pattern.compile(
            "\\b(?:Journal|J\\.|Transactions|Trans\\.|Annals|Letters|Review|Revue|Zeitschrift|Quarterly|Bulletin|Nature|Science|Lancet|Research|Studies|Psychology|Medicine)");
    private static final Pattern GREY = Pattern.compile(
            "(?i)\\b(?:tech(?:\\.|nical) rep|working paper|white paper|thesis|dissertation|unpublished|manuscript|press release|report\\b|personal communication|blog|in press|forthcoming)");
    private static final Pattern PREPRINT =
            Pattern.compile("(?i)\\b(?:arxiv|(?:bio|med|chem|psya)rxiv|preprints?|ssrn|corr)\\b");

    private Imprint() {}

    static @Nullable Integer year(String rest, String title) {
        return Stream.of(BRACKETED_YEAR, YEAR_THEN_VOLUME)
                .flatMap(pattern -> pattern.matcher(rest).results().limit(1))
                .findFirst()
                .or(() -> last(ANY_YEAR, rest))
                .or(() -> last(SOME_YEAR, rest))
                .or(() -> last(ANY_YEAR, title))
                .map(year -> Integer.valueOf(year.group(1)))
                .orElse(null);
    }

    /** Fills in the container, volume, issue, pages, publisher and type. */
    static void read(String afterTitle, Work.Builder work) {
        String rest = afterTitle.replaceFirst(
                "^[ .,;:]*(?:\\((?:\\d{4}|n\\.d\\.)[^()]{0,20}\\)[ .,;:]*|\\d{4}[a-z]?\\. (?=\\p{L}))?", "");
        Matcher in = IN.matcher(rest);
        boolean within = in.lookingAt();
        rest = within ? EDITORS.matcher(rest.substring(in.end())).replaceFirst("") : rest;
        Matcher end = CONTAINER_END.matcher(rest);
        int cut = rest.matches("\\d+(?:[^\\p{L}\\d ].*)?|(?:pp?|vol)\\. ?\\d.*")
                ? 0
                : end.find() ? end.start() : rest.length();
        String container = rest.substring(0, cut).replaceFirst("[ .,:]+$", "");
        String numbers = withoutDate(rest.substring(cut), work.year);
        Matcher bare = NUMBERS.matcher(numbers);
        if (bare.lookingAt() && !DAY.matcher(rest).find()) {
            work.volume = bare.group(1);
            work.issue = Objects.requireNonNullElse(bare.group(2), "");
            work.pages = Objects.requireNonNullElse(bare.group(3), "");
        }
        work.volume = first(NAMED_VOLUME, numbers, work.volume);
        work.issue = first(NAMED_ISSUE, numbers, work.issue);
        work.pages = first(
                NAMED_PAGES,
                numbers,
                last(BARE_PAGES, numbers).map(range -> range.group(1)).orElse(work.pages));
        work.publisher = work.volume.isEmpty()
                ? first(PUBLISHER, rest, PRESS.matcher(container).find() ? container : "")
                : "";
        work.type = type(rest, container, within, work);
        work.container = work.type.equals("book") ? "" : container;
        if (work.type.equals(Work.OTHER) && ISSUE_AND_PAGE.matcher(rest).find()) {
            // An article whose title was cut short, so that what looks like its journal is not.
            work.type = Work.ARTICLE;
            work.container = "";
        }
    }

    private static String type(String rest, String container, boolean within, Work.Builder work) {
        boolean numbered = !work.volume.isEmpty() && !container.isEmpty();
        if (PREPRINT.matcher(container).find() || (!work.arxiv.isEmpty() && container.isEmpty())) {
            return Work.PREPRINT;
        }
        if (numbered
                && !within
                && !PRESS.matcher(container).find()
                && !GREY.matcher(container).find()) {
            return Work.ARTICLE;
        }
        if (GREY.matcher(rest).find()) {
            return "report";
        }
        if (MEETING.matcher(rest).find()
                || (MEETING_ACRONYM.matcher(container).matches()
                        && (within || (work.url.isEmpty() && work.authors.size() > 1)))) {
            return Work.PAPER;
        }
        if (within) {
            return "chapter";
        }
        if (!work.publisher.isEmpty()) {
            return "book";
        }
        if (!work.url.isEmpty()) {
            return Work.WEB;
        }
        boolean periodical = JOURNAL.matcher(container).find() || (!work.pages.isEmpty() && !container.isEmpty());
        return DAY.matcher(rest).find() ? "article-newspaper" : periodical ? Work.ARTICLE : Work.OTHER;
    }

    private static String withoutDate(String numbers, @Nullable Integer year) {
        return DATE.matcher(numbers)
                .results()
                .filter(date -> date.group().contains(String.valueOf(year)))
                .findFirst()
                .map(date -> numbers.substring(0, date.start()).stripTrailing() + numbers.substring(date.end()))
                .orElse(numbers);
    }

    private static String first(Pattern pattern, String text, String otherwise) {
        Matcher found = pattern.matcher(text);
        return found.find() ? found.group(1).strip() : otherwise;
    }

    private static Optional<MatchResult> last(Pattern pattern, String text) {
        return pattern.matcher(text).results().reduce((earlier, later) -> later);
    }
}
