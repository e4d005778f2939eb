package app.vitrine.platform.web.form;

import app.vitrine.platform.config.Tokens;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Remembers what each form for a new thing has created, so that going back and saving again can edit that thing. */
@ApplicationScoped
public class NewForms {
    private static final int MAX_FORMS = 1000;

    private final Cache<String, Created> byForm = Caffeine.newBuilder()
            .expireAfterWrite(Duration.ofDays(1))
            .maximumSize(MAX_FORMS)
            .executor(Runnable::run)
            .build();

    /** A thing as its form last saved it, with hashes of the texts that tell it from another, such as its title. */
    public record Created(long id, long version, Set<String> hashes) {
        /** If not, the form may have been used again for something else. */
        public boolean hasAnyOf(String... texts) {
            return !Collections.disjoint(hashes, hashesOf(texts));
        }
    }

    public void remember(String formId, long id, long version, String... texts) {
        byForm.put(Tokens.hash(formId), new Created(id, version, hashesOf(texts)));
    }

    public Optional<Created> find(String formId) {
        return Optional.ofNullable(byForm.getIfPresent(Tokens.hash(formId)));
    }

    private static Set<String> hashesOf(String... texts) {
        return Stream.of(texts)
                .filter(text -> !text.isEmpty())
                .map(Tokens::hash)
                .collect(Collectors.toUnmodifiableSet());
    }
}
