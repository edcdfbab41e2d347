package app.plumbline.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.plumbline.model.BadInputException;
import app.plumbline.model.Profile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfilesTest {
    @ParameterizedTest
    @CsvSource({
        "general,0.70,false",
        "content,0.75,false",
        "support,0.80,false",
        "enterprise,0.85,false",
        "finance,0.90,true",
        "health,0.95,true",
        "legal,0.95,true"
    })
    void builtInProfilesHaveTheirThresholds(String name, double threshold, boolean strict) {
        Profile profile = Profiles.named(name);
        assertThat(profile.name()).isEqualTo(name);
        assertThat(profile.passThreshold()).isEqualTo(threshold);
        assertThat(profile.strictPeriod()).isEqualTo(strict);
        assertThat(profile.strictEntity()).isEqualTo(strict);
    }

    @Test
    void aProfileStatesOnlyWhatDiffers() {
        Profile profile = Profiles.parse("weights: {judge: 0.9}\ntrusted_domains: [example.org]", "mine");
        assertThat(profile.name()).isEqualTo("mine");
        assertThat(profile.weights()).isEqualTo(new Profile.Weights(0.9, 0.3, 0.2, 0.1));
        assertThat(profile.trustedDomains()).containsExactly("example.org");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pass_treshold: 0.5|no setting \"pass_treshold\"",
                "pass_threshold: 70|from 0 to 1",
                "pass_threshold: high|pass_threshold has the wrong kind",
                "a: [|not valid YAML",
                "just words|no settings",
                "pass_threshold:|no value"
            })
    void mistakesAreNamed(String yaml, String cause) {
        assertThatThrownBy(() -> Profiles.parse(yaml, "mine"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("mine")
                .hasMessageContaining(cause);
    }
}
