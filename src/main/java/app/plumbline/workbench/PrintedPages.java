package app.plumbline.workbench;

import app.plumbline.ingest.PdfPages;
import app.plumbline.model.PageImage;
import app.plumbline.model.Progress;
import app.plumbline.model.Source;
import app.plumbline.model.Span;

/** The pages of a project's PDF sources, as they were printed. Drawing takes a moment. */
public final class PrintedPages {
    private final Ledger ledger;

    PrintedPages(Ledger ledger) {
        this.ledger = ledger;
    }

    /** Whether the source came from a file with pages. */
    public static boolean hasPages(Source source) {
        return source.content().blocks().stream()
                .limit(1)
                .anyMatch(block -> block.location().page() != null);
    }

    /** The page on which a passage starts, with the passage marked. */
    public PageImage at(Source source, Span passage) {
        int page = source.content().blocks().stream()
                .filter(block -> block.span().end() > passage.start())
                .findFirst()
                .map(block -> block.location().page())
                .orElse(1);
        PageImage image = page(source, page, passage);
        if (image.marks().isEmpty() && passage.length() > 0 && page < image.pages()) {
            // A paragraph that runs over a page's end is listed under the page it starts on.
            PageImage next = page(source, page + 1, passage);
            return next.marks().isEmpty() ? image : next;
        }
        return image;
    }

    /** A page counted from 1, with as much of the passage marked as stands on it. */
    public PageImage page(Source source, int number, Span passage) {
        boolean near = source.content().blocks().stream()
                .filter(block -> block.span().overlaps(passage))
                .map(block -> block.location().page())
                .anyMatch(page -> page != null && (page == number || page + 1 == number));
        byte[] pdf = ledger.project().originals().read(source.hash());
        return PdfPages.draw(
                source.id(), pdf, number, near ? passage.of(source.content().text()) : "", Progress.NONE);
    }
}
