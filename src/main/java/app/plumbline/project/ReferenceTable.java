package app.plumbline.project;

import app.plumbline.references.Lookup;
import app.plumbline.references.Reference;
import java.util.Optional;
import org.jdbi.v3.core.Handle;

/** What the registries said of each bibliography entry, by the entry's digest, so that it follows an entry through edits. */
public final class ReferenceTable {
    private final Handle handle;

    ReferenceTable(Handle handle) {
        this.handle = handle;
    }

    public boolean isEmpty() {
        return handle.select("SELECT 1 FROM reference_lookup FETCH FIRST 1 ROW ONLY")
                .mapTo(Integer.class)
                .findOne()
                .isEmpty();
    }

    public Optional<Lookup> find(Reference reference) {
        return handle.select("SELECT body FROM reference_lookup WHERE digest = ?", reference.digest())
                .mapTo(String.class)
                .findOne()
                .map(body -> StoredJson.read(body, Lookup.class));
    }

    public void put(Reference reference, Lookup lookup) {
        handle.execute("DELETE FROM reference_lookup WHERE digest = ?", reference.digest());
        handle.execute(
                "INSERT INTO reference_lookup (digest, body) VALUES (?, ?)",
                reference.digest(),
                StoredJson.write(lookup));
    }
}
