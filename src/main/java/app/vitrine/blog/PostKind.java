package app.vitrine.blog;

import app.vitrine.account.Role;
import app.vitrine.platform.web.Address;
import app.vitrine.search.SearchKind;

/** A post stands in the blog's lists; a page stands alone, and is only for editors to write. */
public enum PostKind {
    POST("/blog/", SearchKind.POST, Role.AUTHOR),
    PAGE("/pages/", SearchKind.PAGE, Role.EDITOR);

    final SearchKind search;
    final Role writers;

    private final String prefix;

    PostKind(String prefix, SearchKind search, Role writers) {
        this.prefix = prefix;
        this.search = search;
        this.writers = writers;
    }

    String path(String slug) {
        return prefix + Address.encode(slug);
    }

    /** As an old address is stored. */
    public String decodedPath(String slug) {
        return prefix + slug;
    }
}
