package app.plumbline.remote;

import app.plumbline.model.Progress;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The Internet Archive's Wayback Machine, or another archive with its interface. */
public record Wayback(URI base) {
    public static final Wayback PUBLIC = new Wayback(URI.create("https://archive.org"));

    /**
     * An archived page.
     *
     * @param address gives the page as it was captured, without the archive's banner
     */
    public record Copy(URI address, LocalDate captured) {}

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern SNAPSHOT = Pattern.compile("(https?://[^/]+/(?:[^/]+/)*?)((\\d{8})\\d{6})/(.+)");

    /** The latest copy of a page that the archive holds. Asking tells the archive the address. */
    public Optional<Copy> latest(String url, AddressRule rule, Progress progress) throws RemoteException {
        URI query = Addresses.parse(base.toString().replaceFirst("/$", "") + "/wayback/available?url="
                + URLEncoder.encode(url, StandardCharsets.UTF_8));
        Response response =
                Http.shared().send(Request.get(query, rule.allowing(query)).upTo(1 << 20), progress);
        try {
            if (response.succeeded()) {
                JsonNode closest = JSON.readTree(response.text()).at("/archived_snapshots/closest");
                Matcher snapshot = SNAPSHOT.matcher(closest.path("url").asText(""));
                if (!closest.path("status").asText("200").equals("200") || !snapshot.matches()) {
                    return Optional.empty();
                }
                // The archive names its copies with http, though it serves them over https.
                String site = snapshot.group(1).replaceFirst("^https?", base.getScheme());
                return Optional.of(new Copy(
                        Addresses.parse(site + snapshot.group(2) + "id_/" + snapshot.group(4)),
                        LocalDate.parse(snapshot.group(3), DateTimeFormatter.BASIC_ISO_DATE)));
            }
        } catch (JsonProcessingException | DateTimeException e) {
            throw noAnswer();
        }
        throw noAnswer();
    }

    private RemoteException noAnswer() {
        return new RemoteException(
                RemoteException.Kind.UNREACHABLE,
                base.getHost(),
                "The archive at " + base.getHost() + " gave no usable answer; try again later.");
    }
}
