package app.plumbline.report;

import app.plumbline.model.Suggestion;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The draft's text with its accepted corrections made, and nothing else changed. */
final class DraftExporter implements Exporter {
    @Override
    public void write(Report report, OutputStream out) throws IOException {
        String separator = "";
        for (CheckedDocument document : report.documents()) {
            var text = new StringBuilder(document.content().text());
            List<Suggestion> corrections = document.corrections();
            for (int i = corrections.size() - 1; i >= 0; i--) {
                Suggestion correction = corrections.get(i);
                text.replace(correction.span().start(), correction.span().end(), correction.replacement());
            }
            out.write((separator + text).getBytes(StandardCharsets.UTF_8));
            separator = "\n\n---\n\n";
        }
        out.flush();
    }
}
