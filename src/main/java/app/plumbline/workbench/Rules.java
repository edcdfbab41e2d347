package app.plumbline.workbench;

import app.plumbline.model.Contract;
import app.plumbline.model.Profile;
import app.plumbline.project.Tables;
import app.plumbline.verdict.Profiles;

/** A project's policy: as the user wrote it, and as the pipeline takes it. */
record Rules(String profileYaml, Profile profile, String contractYaml, Contract contract) {
    static Rules parse(String profileYaml, String contractYaml) {
        return new Rules(
                profileYaml, Profiles.parse(profileYaml, "custom"), contractYaml, ContractYaml.parse(contractYaml));
    }

    static Rules standard() {
        return parse(Profiles.yaml("general"), "");
    }

    static Rules load(Tables tables) {
        return parse(
                tables.settings().find("profile").orElseGet(() -> Profiles.yaml("general")),
                tables.settings().find("contract").orElse(""));
    }

    void store(Tables tables) {
        tables.settings().put("profile", profileYaml);
        tables.settings().put("contract", contractYaml);
    }
}
