package app.plumbline.report;

import com.openhtmltopdf.bidi.support.ICUBidiReorderer;
import com.openhtmltopdf.bidi.support.ICUBidiSplitter;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.jsoup.helper.W3CDom;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.TextNode;

/** The report's page on A4, with the DejaVu fonts embedded. */
final class PdfExporter implements Exporter {
    @Override
    public void write(Report report, OutputStream out) throws IOException {
        XRLog.setLoggingEnabled(false);
        Document page = ReportPage.of(report, ReportPage.Medium.PAPER);
        spellOutMissingCharacters(page);
        // The renderer closes the stream it is given.
        var pdf = new ByteArrayOutputStream();
        var builder = new PdfRendererBuilder();
        builder.withW3cDocument(new W3CDom().fromJsoup(page), "");
        builder.withProducer("Plumbline");
        builder.useUnicodeBidiSplitter(new ICUBidiSplitter.ICUBidiSplitterFactory());
        builder.useUnicodeBidiReorderer(new ICUBidiReorderer());
        family(builder, "DejaVu Sans", "Oblique");
        family(builder, "DejaVu Serif", "Italic");
        builder.useFont(() -> font("DejaVuSansMono"), "DejaVu Sans Mono");
        builder.toStream(pdf).run();
        pdf.writeTo(out);
        out.flush();
    }

    private static void family(PdfRendererBuilder builder, String family, String slant) {
        String file = family.replace(" ", "");
        builder.useFont(() -> font(file), family, 400, FontStyle.NORMAL, true);
        builder.useFont(() -> font(file + "-Bold"), family, 700, FontStyle.NORMAL, true);
        builder.useFont(() -> font(file + "-" + slant), family, 400, FontStyle.ITALIC, true);
        builder.useFont(() -> font(file + "-Bold" + slant), family, 700, FontStyle.ITALIC, true);
    }

    /** The renderer would print "#" for them, which reads as the document's own text. */
    private static void spellOutMissingCharacters(Document page) throws IOException {
        try (InputStream in = font("DejaVuSans");
                TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in))) {
            CmapLookup glyphs = font.getUnicodeCmapLookup();
            boolean any = false;
            for (TextNode node : page.body().nodeStream(TextNode.class).toList()) {
                String spelled = node.getWholeText()
                        .codePoints()
                        .mapToObj(c -> c <= ' ' || glyphs.getGlyphId(c) != 0
                                ? Character.toString(c)
                                : String.format("[U+%04X]", c))
                        .collect(Collectors.joining());
                any |= !spelled.equals(node.getWholeText());
                node.text(spelled);
            }
            if (any) {
                page.body()
                        .prependElement("p")
                        .addClass("void")
                        .text(
                                "Characters that this report's fonts lack are printed as their Unicode numbers. The HTML report shows them.");
            }
        }
    }

    private static InputStream font(String name) {
        return Objects.requireNonNull(
                PdfExporter.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/" + name + ".ttf"), name);
    }
}
