package app.plumbline.references;

import java.util.Locale;
import java.util.Objects;

/** One field of an entry beside the registry's. */
public record Difference(Field field, String cited, String registered, Agreement agreement) {
    public enum Field {
        AUTHORS,
        TITLE,
        YEAR,
        CONTAINER,
        VOLUME,
        PAGES,
        DOI;

        public String of(Work work) {
            return switch (this) {
                case AUTHORS -> work.authorLine();
                case TITLE -> work.title();
                case YEAR -> Objects.toString(work.year(), "");
                case CONTAINER -> work.container();
                case VOLUME -> work.volume();
                case PAGES -> work.pages();
                case DOI -> work.doi();
            };
        }

        public String words() {
            return this == DOI
                    ? name()
                    : this == CONTAINER
                            ? "Published in"
                            : name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
        }
    }

    public enum Agreement {
        SAME,
        /** Not the same, but no cause for alarm: a year apart, a few words changed, a co-author left out. */
        CLOSE,
        DIFFERENT,
        /** One side does not give the field. */
        UNKNOWN
    }

    public boolean differs() {
        return agreement == Agreement.CLOSE || agreement == Agreement.DIFFERENT;
    }

    public String sentence() {
        return "The entry has “" + cited + "”; the record has “" + registered + "”.";
    }
}
