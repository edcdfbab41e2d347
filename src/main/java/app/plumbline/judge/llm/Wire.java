package app.plumbline.judge.llm;

import app.plumbline.model.BadInputException;
import app.plumbline.model.Progress;
import app.plumbline.remote.Call;
import app.plumbline.remote.RemoteException;
import app.plumbline.remote.Request;
import app.plumbline.remote.Response;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.langchain4j.http.client.HttpClient;
import dev.langchain4j.http.client.HttpClientBuilder;
import dev.langchain4j.http.client.HttpRequest;
import dev.langchain4j.http.client.SuccessfulHttpResponse;
import dev.langchain4j.http.client.sse.ServerSentEventListener;
import dev.langchain4j.http.client.sse.ServerSentEventParser;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Carries one of LangChain4j's requests through the shared client, with its limits and retries. The key is added here,
 * so LangChain4j never holds it.
 */
final class Wire implements HttpClient, HttpClientBuilder {
    private static final Set<String> OPTIONAL = Set.of("temperature", "max_tokens");

    private final Provider provider;
    private final Endpoint endpoint;
    private final Set<String> refusedFields;
    private final Progress progress;
    private @Nullable Response reply;
    private @Nullable RuntimeException failure;

    /** Reasoning models refuse some fields, and name them. The set remembers those from call to call. */
    Wire(Provider provider, Endpoint endpoint, Set<String> refusedFields, Progress progress) {
        this.provider = provider;
        this.endpoint = endpoint;
        this.refusedFields = refusedFields;
        this.progress = progress;
    }

    /** The successful reply. Throws what kept it from coming, as it was before LangChain4j wrapped it. */
    Response reply() {
        if (reply == null) {
            throw failure != null
                    ? failure
                    : new ServiceFailure("The request to the language model could not be made.");
        }
        return reply;
    }

    @Override
    public SuccessfulHttpResponse execute(HttpRequest request) {
        try {
            reply = send(request);
            return SuccessfulHttpResponse.builder()
                    .statusCode(reply.status())
                    .headers(Map.of())
                    .body(reply.text())
                    .build();
        } catch (RemoteException e) {
            failure = ServiceFailure.of(e);
        } catch (BadInputException noKey) {
            failure = new ServiceFailure(String.valueOf(noKey.getMessage()));
        } catch (RuntimeException e) {
            failure = e;
        }
        throw failure;
    }

    @Override
    public void execute(HttpRequest request, ServerSentEventParser parser, ServerSentEventListener listener) {
        throw new UnsupportedOperationException("Replies are not streamed");
    }

    private Response send(HttpRequest request) throws RemoteException {
        ObjectNode body = (ObjectNode) Replies.parsed(request.body());
        while (true) {
            for (String field : refusedFields) {
                JsonNode value = body.remove(field);
                if (value != null && field.equals("max_tokens")) {
                    body.set("max_completion_tokens", value);
                }
            }
            Response answer =
                    endpoint.account().service().call(signed(endpoint.post(request.url(), body.toString())), progress);
            if (answer.succeeded()) {
                return answer;
            }
            String field = Replies.parsed(answer.text()).at("/error/param").asText();
            if (answer.status() != 400 || !OPTIONAL.contains(field) || !body.has(field)) {
                throw ServiceFailure.refused(answer);
            }
            refusedFields.add(field);
        }
    }

    private Call signed(Request request) {
        String key = endpoint.key().get();
        return switch (provider) {
            case ANTHROPIC ->
                Call.of(request.withHeader("anthropic-version", "2023-06-01")).withKeyHeader("x-api-key", key);
            case GEMINI -> Call.of(request).withKeyHeader("x-goog-api-key", key);
            case OPENAI, OLLAMA, MINICHECK -> Call.of(request).withBearer("Authorization", key);
        };
    }

    @Override
    public Duration connectTimeout() {
        return endpoint.timeout();
    }

    @Override
    public HttpClientBuilder connectTimeout(Duration ignored) {
        return this;
    }

    @Override
    public Duration readTimeout() {
        return endpoint.timeout();
    }

    @Override
    public HttpClientBuilder readTimeout(Duration ignored) {
        return this;
    }

    @Override
    public HttpClient build() {
        return this;
    }
}
