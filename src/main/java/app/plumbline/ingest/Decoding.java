package app.plumbline.ingest;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the encoding of a text file. This is the only place where bytes become text. */
final class Decoding {
    static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Charset MAC = Charset.forName("x-MacRoman");
    private static final int SAMPLE = 1 << 16;
    private static final int BYTE_ORDER_MARK = 0xFEFF;
    private static final String STRAY_BYTES = "has bytes that are not valid UTF-8; they are shown as " + (char) 0xFFFD;
    private static final Pattern LINE_END = Pattern.compile("\r*\n|\r");

    private Decoding() {}

    static String decode(Input input, @Nullable Charset declared) {
        byte[] bytes = input.bytes();
        Charset charset = wide(bytes);
        if (charset == null) {
            if (isBinary(bytes)) {
                throw input.refusal("is a binary file, not a document that can be read");
            }
            charset = narrow(input, declared);
        }
        Limits.requireBytes(bytes.length, Limits.TEXT_BYTES, "for a text file");
        String text = new String(bytes, charset);
        int start = 0;
        while (start < text.length() && text.charAt(start) == BYTE_ORDER_MARK) {
            start++;
        }
        // DOS programs close a file with Ctrl-Z, and some editors pad it with zeros.
        int end = text.length();
        while (end > start && (text.charAt(end - 1) == 0x1A || text.charAt(end - 1) == 0)) {
            end--;
        }
        return LINE_END.matcher(text.substring(start, end)).replaceAll("\n");
    }

    /** The first few thousand characters, good enough to tell formats apart. */
    static String opening(byte[] bytes) {
        Charset wide = wide(bytes);
        String text =
                new String(bytes, 0, Math.min(bytes.length, SAMPLE), wide == null ? StandardCharsets.UTF_8 : wide);
        return LINE_END.matcher(Texts.trim(text, 0, text.length()).of(text)).replaceAll("\n");
    }

    static byte[] sample(Path file) throws IOException {
        try (InputStream in = LogText.open(file)) {
            return in.readNBytes(SAMPLE);
        }
    }

    /** The encoding of a file too large to hold, judged on the first stretch that is not plain ASCII. */
    static Charset of(Path file) throws IOException {
        try (InputStream in = LogText.open(file)) {
            byte[] stretch = in.readNBytes(SAMPLE);
            Charset wide = wide(stretch);
            if (wide != null) {
                return wide;
            }
            for (; stretch.length > 0; stretch = in.readNBytes(SAMPLE)) {
                Utf8 count = Utf8.of(stretch);
                if (count.good() > count.bad()) {
                    break;
                }
                if (count.bad() > 0) {
                    return guess(stretch);
                }
            }
            return StandardCharsets.UTF_8;
        }
    }

    /** What a user should know about how a streamed file is decoded, to follow its name in a sentence. */
    static Optional<String> doubt(Path file) throws IOException {
        Charset charset = of(file);
        if (!charset.name().startsWith("UTF")) {
            return Optional.of(guessed(charset));
        }
        try (var strict = new InputStreamReader(LogText.open(file), charset.newDecoder())) {
            strict.transferTo(Writer.nullWriter());
            return Optional.empty();
        } catch (CharacterCodingException e) {
            return Optional.of(STRAY_BYTES);
        }
    }

    private static String guessed(Charset charset) {
        return "does not name its encoding and was read as " + charset.name()
                + "; if letters look wrong, save it as UTF-8";
    }

    static BufferedReader reader(InputStream in, Charset charset) throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(in, charset));
        reader.mark(1);
        if (reader.read() != BYTE_ORDER_MARK) {
            reader.reset();
        }
        return reader;
    }

    /** The charset of that name as browsers understand it, or null where there is none. */
    static @Nullable Charset named(@Nullable String name) {
        try {
            Charset charset =
                    Charset.forName(Objects.requireNonNullElse(name, "").strip());
            return switch (charset.name()) {
                case "ISO-8859-1", "US-ASCII" -> WESTERN;
                case "GB2312", "GBK" -> Charset.forName("GB18030");
                default -> charset;
            };
        } catch (IllegalArgumentException unknown) {
            return null;
        }
    }

    private static Charset narrow(Input input, @Nullable Charset declared) {
        Utf8 count = Utf8.of(input.bytes());
        if (count.bad() == 0) {
            boolean escaped = declared != null && declared.name().startsWith("ISO-2022");
            return escaped ? Objects.requireNonNull(declared) : StandardCharsets.UTF_8;
        }
        if (declared != null && !declared.name().startsWith("UTF")) {
            return declared;
        }
        if (count.good() > 2 * count.bad()) {
            input.warn(STRAY_BYTES);
            return StandardCharsets.UTF_8;
        }
        Charset guess = guess(input.bytes());
        input.warn(guessed(guess));
        return guess;
    }

    private static Charset guess(byte[] bytes) {
        int high = 0;
        int paired = 0;
        for (int at = 0; at < bytes.length; at++) {
            if (bytes[at] < 0) {
                high++;
                paired += at > 0 && bytes[at - 1] < 0 ? 1 : 0;
            }
        }
        // Accents and signs stand alone among ASCII letters; other scripts come in runs.
        boolean latin = paired * 3 < high || high < 6;
        // A few characters fit every Chinese and Korean encoding alike, and GBK is by far the commonest.
        Comparator<CharsetMatch> likeliest = Comparator.comparingInt((CharsetMatch match) -> -match.getConfidence())
                .thenComparing(match -> !match.getName().equals("GB18030"));
        for (CharsetMatch match : Arrays.stream(
                        new CharsetDetector().setText(bytes).detectAll())
                .sorted(likeliest)
                .toList()) {
            Charset charset = named(match.getName());
            if (charset == null || charset.name().matches("UTF.*|IBM.*")) {
                continue;
            }
            if (!latin && !charset.name().matches("ISO-8859-[29]|windows-125[024]")) {
                return charset;
            }
            if (latin && match.getConfidence() >= 30 && charset.name().matches("ISO-8859-[29]|windows-125[04]")) {
                return charset.name().matches(".*[94]") ? Charset.forName("windows-1254") : charset;
            }
            if (latin && charset.equals(WESTERN)) {
                break;
            }
        }
        return oddities(new String(bytes, MAC)) < oddities(new String(bytes, WESTERN)) ? MAC : WESTERN;
    }

    /** Counts what a wrong Western code page produces: capitals and signs inside words, and unassigned bytes. */
    private static long oddities(String text) {
        return ODD.matcher(text).results().count();
    }

    private static final Pattern ODD = Pattern.compile(
            "\\x{FFFD}|\\p{Ll}[\\p{Lu}&&[^A-Z]]|[a-z][^\\p{ASCII}\\p{L}’´–—…·\\h\\xAD][a-z]|\\s[ÐÑ]\\s|\\p{P}[ÓÕ]");

    /** UTF-16 or UTF-32, by byte-order mark or by where the zero bytes fall. */
    private static @Nullable Charset wide(byte[] bytes) {
        if (bytes.length < 2) {
            return null;
        }
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Charset.forName(start.startsWith("ff") ? "UTF-32LE" : "UTF-32BE");
        }
        if (start.startsWith("fffe") || start.startsWith("feff")) {
            return start.startsWith("ff") ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
        }
        int units = Math.min(bytes.length, SAMPLE) / 2;
        int little = 0;
        int big = 0;
        for (int unit = 0; unit < units; unit++) {
            byte first = bytes[2 * unit];
            byte second = bytes[2 * unit + 1];
            if (first == 0 && second == 0) {
                return null;
            }
            little += second == 0 && first >= '\t' ? 1 : 0;
            big += first == 0 && second >= '\t' ? 1 : 0;
        }
        if (Math.max(little, big) * 8 < units || Math.min(little, big) * 10 >= Math.max(little, big)) {
            return null;
        }
        return little > big ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    /** Whether the file starts with a byte-order mark, or is in a wide encoding. */
    static boolean isMarked(byte[] bytes) {
        return wide(bytes) != null
                || HexFormat.of().formatHex(bytes, 0, Math.min(3, bytes.length)).equals("efbbbf");
    }

    static boolean isBinary(byte[] bytes) {
        int length = Math.min(bytes.length, SAMPLE);
        while (length > 0 && bytes[length - 1] == 0) {
            length--;
        }
        int controls = 0;
        for (int at = 0; at < length; at++) {
            byte b = bytes[at];
            controls += b >= 0 && b < 0x20 && (b < '\t' || b > '\r') && b != 0x1B && b != 0x1A ? 1 : 0;
        }
        return length == 0 || (controls > 1 && controls * 30 > length);
    }

    /** How many multi-byte sequences are well formed, and how many bytes belong to none. */
    private record Utf8(int good, int bad) {
        static Utf8 of(byte[] bytes) {
            int good = 0;
            int bad = 0;
            int at = 0;
            while (at < bytes.length) {
                int lead = bytes[at++] & 0xFF;
                if (lead < 0x80) {
                    continue;
                }
                int wanted = lead < 0xC2 || lead > 0xF4 ? -1 : lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
                int found = 0;
                while (found < wanted && at < bytes.length && (bytes[at] & 0xC0) == 0x80) {
                    at++;
                    found++;
                }
                if (found == wanted) {
                    good++;
                } else if (at < bytes.length || bytes.length != SAMPLE) {
                    bad++;
                }
            }
            return new Utf8(good, bad);
        }
    }
}
