package app.plumbline.project;

import java.util.List;

/** The bytes of every file that was imported, each under its SHA-256. Nothing is ever deleted. */
public sealed interface Originals permits OriginalFiles, OriginalRows {
    /** Keeps the bytes and gives their hash. */
    String keep(byte[] bytes);

    byte[] read(String hash);

    List<String> hashes();
}
