package app.plumbline.ui.sources;

import app.plumbline.model.BadInputException;
import app.plumbline.model.Passage;
import app.plumbline.model.Source;
import app.plumbline.model.Span;
import app.plumbline.ui.text.Mark;
import app.plumbline.ui.text.MarkedText;
import app.plumbline.workbench.Session;
import java.util.List;

/** A source made ready for reading, off the window's thread. */
record SourceText(Source source, boolean ownedByRecord, MarkedText.Prepared text, List<Mark> marks) {
    static SourceText whole(Session session, String id) {
        return of(session.sources().get(id), false);
    }

    /** With a passage marked, if the source still holds it. */
    static SourceText at(Session session, long draft, Passage passage, List<Span> decisive) {
        Source source = session.sources()
                .find(draft, passage.source())
                .orElseThrow(() ->
                        new BadInputException("The source “" + passage.source() + "” is no longer in the project."));
        SourceText read = of(
                source,
                session.sources().ownedBy(draft).stream()
                        .anyMatch(own -> own.id().equals(source.id())));
        if (read.holds(passage)) {
            read.marks.add(new Mark(passage.span(), "passage"));
            decisive.forEach(words -> read.marks.add(new Mark(words, "decisive")));
        }
        return read;
    }

    boolean holds(Passage passage) {
        return source.content()
                .text()
                .startsWith(passage.quote(), passage.span().start());
    }

    private static SourceText of(Source source, boolean ownedByRecord) {
        return new SourceText(
                source,
                ownedByRecord,
                new MarkedText.Prepared(source.content().text()),
                Mark.structure(source.content()));
    }
}
