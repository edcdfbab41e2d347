package app.plumbline.ui.sources;

import static app.plumbline.ui.kit.Widgets.choice;
import static app.plumbline.ui.kit.Widgets.field;
import static app.plumbline.ui.kit.Widgets.growing;
import static app.plumbline.ui.kit.Widgets.named;

import app.plumbline.model.BadInputException;
import app.plumbline.model.Provenance;
import app.plumbline.model.Tier;
import app.plumbline.ui.kit.Sheet;
import app.plumbline.ui.kit.Typed;
import app.plumbline.ui.kit.Words;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;

/** The sheet that edits a source's title, tier, date and address. */
final class ProvenanceForm {
    private ProvenanceForm() {}

    static Sheet of(Provenance known, BiConsumer<Provenance, Sheet> save) {
        TextField title = named("source-title", new TextField(known.title()));
        TextField url = named("source-url", new TextField(Objects.toString(known.url(), "")));
        TextField publisher = new TextField(Objects.toString(known.publisher(), ""));
        TextField author = new TextField(Objects.toString(known.author(), ""));
        TextField published = named("source-date", new TextField(Objects.toString(known.published(), "")));
        published.setPromptText("YYYY-MM-DD");
        ComboBox<Tier> tier = named("source-tier", choice(List.of(Tier.values()), known.tier(), ProvenanceForm::words));
        tier.setMaxWidth(Double.MAX_VALUE);
        return new Sheet(
                        "Source details",
                        540,
                        field("Title", title, ""),
                        field("Tier", tier, ""),
                        field("Published", published, ""),
                        field("URL", url, ""),
                        new HBox(16, growing(field("Publisher", publisher, "")), growing(field("Author", author, ""))))
                .action("Save", sheet -> {
                    if (title.getText().isBlank()) {
                        throw new BadInputException("A source needs a title.");
                    }
                    save.accept(
                            new Provenance(
                                    title.getText().strip(),
                                    Words.orNull(url.getText()),
                                    Words.orNull(publisher.getText()),
                                    Words.orNull(author.getText()),
                                    Typed.date(published),
                                    known.retrieved(),
                                    tier.getValue()),
                            sheet);
                })
                .focusing(title);
    }

    private static String words(Tier tier) {
        return switch (tier) {
            case PRIMARY -> "Primary: the record itself, such as a filing or a transcript";
            case SECONDARY -> "Secondary: reporting or analysis of the record";
            case TERTIARY -> "Tertiary: a summary, such as an encyclopedia or a forum";
        };
    }
}
