package app.plumbline.workbench.services;

import app.plumbline.model.BadInputException;
import com.github.javakeyring.Keyring;
import com.github.javakeyring.PasswordAccessException;

/** The macOS Keychain, Windows Credential Manager, or a Linux desktop's Secret Service. */
final class SystemVault implements Vault {
    private static final String DOMAIN = "Plumbline";

    private interface Use {
        String of(Keyring keyring) throws PasswordAccessException;
    }

    @Override
    public String read(String name) {
        return open(keyring -> keyring.getPassword(DOMAIN, name));
    }

    @Override
    public void write(String name, String key) {
        open(keyring -> {
            keyring.setPassword(DOMAIN, name, key);
            return "";
        });
    }

    @Override
    public void delete(String name) {
        open(keyring -> {
            keyring.deletePassword(DOMAIN, name);
            return "";
        });
    }

    @SuppressWarnings("try") // The library declares that closing throws Exception.
    private static String open(Use use) {
        try (Keyring keyring = Keyring.create()) {
            return use.of(keyring);
        } catch (Exception | LinkageError e) {
            // The cause is left out, since a back end may quote what it was given.
            throw new BadInputException("This computer's keyring is missing, is locked, or has lost the key.");
        }
    }
}
