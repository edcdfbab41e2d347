package app.plumbline.ui.history;

import static app.plumbline.ui.kit.Widgets.field;
import static app.plumbline.ui.kit.Widgets.line;
import static app.plumbline.ui.kit.Widgets.link;
import static app.plumbline.ui.kit.Widgets.named;
import static app.plumbline.ui.kit.Widgets.row;

import app.plumbline.history.OwnSite;
import app.plumbline.ui.kit.Sheet;
import app.plumbline.ui.kit.Typed;
import app.plumbline.ui.kit.Words;
import app.plumbline.ui.shell.Shell;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;

/** The form for the user's own domains and publications. */
final class SiteSheet {
    private SiteSheet() {}

    static Sheet of(Shell shell, OwnSite site) {
        TextField domains = named("own-domains", new TextField(String.join(", ", site.domains())));
        var edited = new SimpleObjectProperty<>(site);
        Label count = line("");
        count.textProperty()
                .bind(edited.map(now -> Words.count(now.publications().size(), "publication")));
        Button choose = named(
                "choose-publications",
                link(
                        "Choose a CSV file…",
                        () -> shell.dialogs()
                                .files()
                                .open("Choose your publications")
                                .ifPresent(file ->
                                        shell.background().get(() -> site.withPublicationsIn(file), edited::set))));
        return new Sheet(
                        "Your site",
                        520,
                        field("Your domains", domains, "Separated by commas. Subdomains count too."),
                        field(
                                "Publication dates",
                                row(count, choose, link("Clear", () -> edited.set(OwnSite.NONE))),
                                "The columns are date and title. The project's dated sources on your domains are marked as well."))
                .action("Save", sheet -> {
                    OwnSite saved = edited.get().withDomains(Typed.names(domains.getText()));
                    sheet.working();
                    shell.background()
                            .run(() -> shell.session().citations().setSite(saved), sheet::close, sheet::refuse);
                })
                .focusing(domains);
    }
}
