package app.plumbline.workbench.services;

/** Where keys are stored. Its methods throw {@link app.plumbline.model.BadInputException} if it cannot be reached. */
public interface Vault {
    String read(String name);

    void write(String name, String key);

    void delete(String name);
}
