package app.plumbline.project;

import java.sql.Types;
import java.util.Locale;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.argument.AbstractArgumentFactory;
import org.jdbi.v3.core.argument.Argument;
import org.jdbi.v3.core.config.ConfigRegistry;

/**
 * PostgreSQL cannot hold a zero character or half a surrogate pair. Records keep them as JSON escapes; in plain columns,
 * which hold names and labels, both databases show U+FFFD instead, so a project moves between them unchanged.
 */
final class StorableText {
    private StorableText() {}

    static String of(String text) {
        return replacing(text, unit -> "\uFFFD");
    }

    static String escaped(String json) {
        return replacing(json, unit -> String.format(Locale.ROOT, "\\u%04X", unit));
    }

    static Jdbi onlyIn(Jdbi jdbi) {
        return jdbi.registerArgument(new AbstractArgumentFactory<String>(Types.VARCHAR) {
            @Override
            protected Argument build(String value, ConfigRegistry config) {
                return (position, statement, context) -> statement.setString(position, of(value));
            }
        });
    }

    private static String replacing(String text, java.util.function.IntFunction<String> replacement) {
        StringBuilder changed = null;
        int copied = 0;
        for (int at = 0; at < text.length(); ) {
            int point = text.codePointAt(at);
            if (point == 0 || (point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE)) {
                changed = changed == null ? new StringBuilder() : changed;
                changed.append(text, copied, at).append(replacement.apply(point));
                copied = at + 1;
            }
            at += Character.charCount(point);
        }
        return changed == null
                ? text
                : changed.append(text, copied, text.length()).toString();
    }
}
