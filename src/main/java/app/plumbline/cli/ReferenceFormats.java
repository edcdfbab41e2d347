package app.plumbline.cli;

import app.plumbline.model.BadInputException;
import app.plumbline.references.CheckedBibliography;
import app.plumbline.references.Work;
import app.plumbline.references.write.Interchange;
import app.plumbline.report.ExportOptions;
import app.plumbline.report.ReferenceReport;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The formats of {@code references}: a report, or the corrected entries. */
final class ReferenceFormats {
    private static final List<String> FORMATS = List.of("text", "json", "md", "list", "bibtex", "ris", "csl-json");
    private static final Map<String, String> BY_EXTENSION =
            Map.of("json", "json", "md", "md", "bib", "bibtex", "ris", "ris");

    private ReferenceFormats() {}

    static String chosen(@Nullable String formatName, @Nullable Path target) {
        String format = formatName != null
                ? formatName.toLowerCase(Locale.ROOT)
                : BY_EXTENSION.getOrDefault(
                        String.valueOf(target).replaceFirst(".*\\.", "").toLowerCase(Locale.ROOT), "text");
        if (!FORMATS.contains(format)) {
            throw new BadInputException("There is no format " + formatName + " for references; choose from "
                    + String.join(", ", FORMATS) + ".");
        }
        return format;
    }

    static String written(
            CheckedBibliography checked, String format, Function<Work, String> style, ExportOptions options)
            throws IOException {
        var report = new ReferenceReport(checked, style);
        return switch (format) {
            case "json" -> report.json();
            case "md" -> report.markdown();
            case "list" -> report.correctedList();
            case "bibtex" -> Interchange.BIBTEX.write(checked);
            case "ris" -> Interchange.RIS.write(checked);
            case "csl-json" -> Interchange.CSL_JSON.write(checked);
            default -> {
                var text = new ByteArrayOutputStream();
                report.writeText(options, text);
                yield text.toString(StandardCharsets.UTF_8);
            }
        };
    }
}
