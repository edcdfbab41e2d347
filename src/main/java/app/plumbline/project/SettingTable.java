package app.plumbline.project;

import java.util.Optional;
import org.jdbi.v3.core.Handle;

/** A project's name, description and policy, as text by name. */
public final class SettingTable {
    private final Handle handle;

    SettingTable(Handle handle) {
        this.handle = handle;
    }

    public Optional<String> find(String name) {
        return handle.select("SELECT content FROM setting WHERE name = ?", name)
                .mapTo(String.class)
                .findOne();
    }

    public void put(String name, String content) {
        if (handle.execute("UPDATE setting SET content = ? WHERE name = ?", content, name) == 0) {
            handle.execute("INSERT INTO setting (name, content) VALUES (?, ?)", name, content);
        }
    }
}
