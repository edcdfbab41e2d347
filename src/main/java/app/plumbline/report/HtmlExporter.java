package app.plumbline.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** One page with no scripts and nothing to fetch. */
final class HtmlExporter implements Exporter {
    @Override
    public void write(Report report, OutputStream out) throws IOException {
        out.write(ReportPage.of(report, ReportPage.Medium.SCREEN).outerHtml().getBytes(StandardCharsets.UTF_8));
        out.flush();
    }
}
