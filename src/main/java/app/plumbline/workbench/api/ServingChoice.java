package app.plumbline.workbench.api;

import app.plumbline.model.Digest;
import app.plumbline.workbench.Settings;
import java.nio.file.Path;
import java.util.Map;

/** Which projects the window serves, and where. It is kept with the user, since a project may come from anyone. */
public record ServingChoice(Settings settings, Path project) {
    public boolean isOn() {
        return settings.get(key("on")).filter("true"::equals).isPresent();
    }

    public int port() {
        return settings.get(key("port"))
                .filter(port -> port.matches("\\d{1,5}"))
                .map(Integer::valueOf)
                .orElse(ApiOptions.USUAL_PORT);
    }

    public void save(boolean on, int port) {
        settings.putAll(Map.of(key("on"), String.valueOf(on), key("port"), String.valueOf(port)));
    }

    private String key(String name) {
        return "api." + Digest.of(project.toString()).substring(0, 16) + "." + name;
    }
}
