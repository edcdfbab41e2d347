package app.plumbline.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.stream.Stream;

/** Calls a server that a test has started, and holds every reply to the OpenAPI file. */
public record Client(String url, String key) {
    static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public record Reply(int status, HttpResponse<String> response) {
        public String text() {
            return response.body();
        }

        public JsonNode json() {
            return parse(text());
        }

        /** The member at a JSON pointer, as text. */
        public String at(String pointer) {
            return json().at(pointer).asText();
        }

        String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        public Reply is(int expected) {
            assertThat(status).as(text()).isEqualTo(expected);
            return this;
        }
    }

    static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Reply get(String path) {
        return send("GET", path, HttpRequest.BodyPublishers.noBody());
    }

    /** Single quotes in the body stand for double ones. */
    public Reply post(String path, String body) {
        return send("POST", path, HttpRequest.BodyPublishers.ofString(body.replace('\'', '"')));
    }

    Reply send(String method, String path, HttpRequest.BodyPublisher body) {
        try {
            HttpResponse<String> response =
                    HTTP.send(request(path).method(method, body).build(), HttpResponse.BodyHandlers.ofString());
            var reply = new Reply(response.statusCode(), response);
            Described.check(method, path, reply);
            return reply;
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Returns once the reply has begun. */
    Stream<String> lines(String path) throws IOException, InterruptedException {
        return HTTP.send(request(path).build(), HttpResponse.BodyHandlers.ofLines())
                .body();
    }

    private HttpRequest.Builder request(String path) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(url + path)).timeout(Duration.ofSeconds(90));
        return key == null ? request : request.header("Authorization", "Bearer " + key);
    }
}
