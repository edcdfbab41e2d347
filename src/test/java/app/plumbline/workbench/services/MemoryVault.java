package app.plumbline.workbench.services;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Stands in for the system's keyring. */
public final class MemoryVault implements Vault {
    public final Map<String, String> keys = new ConcurrentHashMap<>();

    @Override
    public String read(String name) {
        return keys.get(name);
    }

    @Override
    public void write(String name, String key) {
        keys.put(name, key);
    }

    @Override
    public void delete(String name) {
        keys.remove(name);
    }
}
