package app.plumbline.remote;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Instant;
import java.util.Optional;

/** Where a service's replies are kept. Implementations are called from several threads. */
public interface ReplyCache {
    ReplyCache NONE = new ReplyCache() {
        @Override
        public Optional<Reply> find(String key) {
            return Optional.empty();
        }

        @Override
        public void keep(String key, Reply reply) {}
    };

    /** A reply as it is kept. The caller, not the cache, sees to it that an expired one is not used. */
    record Reply(int status, String body, Instant received, Instant expires) {}

    /** The key is 64 hexadecimal digits, and owes nothing to any API key. */
    Optional<Reply> find(String key);

    void keep(String key, Reply reply);

    /** Holds about 32 million characters, and drops the least used. */
    static ReplyCache inMemory() {
        Cache<String, Reply> replies = Caffeine.newBuilder()
                .maximumWeight(32 << 20)
                .weigher(
                        (String key, Reply reply) -> key.length() + reply.body().length())
                .build();
        return new ReplyCache() {
            @Override
            public Optional<Reply> find(String key) {
                return Optional.ofNullable(replies.getIfPresent(key));
            }

            @Override
            public void keep(String key, Reply reply) {
                replies.put(key, reply);
            }
        };
    }
}
