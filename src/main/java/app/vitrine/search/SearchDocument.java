package app.vitrine.search;

import app.vitrine.account.Visibility;
import java.util.List;

/**
 * The searchable text of one thing. It must hold nothing that only staff may read.
 *
 * @param membersBody all that members read, if that is more than the body; else empty
 * @param visible whether the site's own search finds it
 * @param audience for whom it does
 * @param shownFrom the time before which it does not, in milliseconds; 0 if there is none
 */
public record SearchDocument(
        long id,
        String path,
        String title,
        List<Passage> body,
        List<Passage> membersBody,
        boolean visible,
        long shownFrom,
        Visibility audience) {}
