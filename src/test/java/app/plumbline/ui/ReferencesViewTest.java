package app.plumbline.ui;

import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.references.StandInRegistry;
import org.junit.jupiter.api.Test;

class ReferencesViewTest extends OpenWindow {
    @Test
    void sendsNothingUntilTheUserAgreesAndThenFixesAnEntryInOneClick() throws Exception {
        try (var registry = StandInRegistry.ofFixtures()) {
            registry.install(workbench);
            open(workbench.paste(
                    "# References\n\n1. Haddad, R. (2011). Fog signals and collision risk in narrow channels. J Coast Transp Stud, 8, 5. doi:10.5555/fog.2015.1\n",
                    ""));
            command("References");
            awaitText("#references-summary", "Nothing has been sent");
            click("#references-look-up");
            awaitText(".dialog-sheet", "127.0.0.1");
            click("#sheet-close");
            assertThat(registry.requests()).isEmpty();
            assertThat(read(() -> shows("#leaving"))).isFalse();

            click("#references-look-up");
            click("#sheet-ok");
            awaitText("#leaving", "local server");
            awaitText("#reference-details", "The work appeared in 2015.");
            awaitText("#reference-correction", "Haddad, R. (2015).");
            click("#reference-fix");
            awaitText("#references-summary", "1 reference: 1 OK.");
            assertThat(read(() -> model().text().get())).contains("1. Haddad, R. (2015).", "5–19");
        }
    }
}
