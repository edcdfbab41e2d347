package app.plumbline.server;

import io.javalin.http.HandlerType;
import java.io.IOException;

/** One operation of the API. */
record Route(HandlerType method, String path, Handler handler) {
    interface Handler {
        void handle(Exchange exchange) throws IOException, InterruptedException;
    }

    static Route get(String path, Handler handler) {
        return new Route(HandlerType.GET, path, handler);
    }

    static Route post(String path, Handler handler) {
        return new Route(HandlerType.POST, path, handler);
    }
}
