package app.vitrine.blog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.vitrine.account.AccountService;
import app.vitrine.account.Role;
import app.vitrine.platform.problem.ForbiddenException;
import app.vitrine.support.ServiceTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;

class PostServiceIT extends ServiceTest {
    @Inject
    private PostService posts;

    @Inject
    private AccountService accounts;

    private final PostDraft draft = new PostDraft("Title", "Body");

    @Test
    void visitorsAndMembersCannotPublish() {
        assertDenied(() -> posts.publish(draft));
        become(Role.MEMBER);
        assertDenied(() -> posts.publish(draft));
    }

    @Test
    void onlyItsAuthorAndEditorsChangeAPost() {
        String author = become(Role.AUTHOR);
        long id = posts.publish(draft).id();

        become(Role.AUTHOR);
        assertThatThrownBy(() -> posts.update(id, 1, draft)).isInstanceOf(ForbiddenException.class);
        assertThatThrownBy(() -> posts.delete(id)).isInstanceOf(ForbiddenException.class);

        become(Role.EDITOR);
        posts.update(id, 1, new PostDraft("Edited", "Body"));
        assertThat(posts.edit(id).summary())
                .extracting(PostSummary::title, PostSummary::author)
                .containsExactly("Edited", author);
    }

    @Test
    void anOverlongPostIsRefusedWithTheLimit() {
        become(Role.AUTHOR);

        assertInvalid(() -> posts.publish(new PostDraft("x".repeat(201), "")), "title", "200");
        assertInvalid(() -> posts.publish(new PostDraft("Title", "x".repeat(200_001))), "body", "200,000");
    }

    @Test
    void anAuthorIsNotRemovedWithoutAnHeir() {
        long author = accountId(become(Role.AUTHOR));
        posts.publish(draft);
        become(Role.ADMIN);

        assertInvalid(() -> accounts.remove(author, null), "heir", "who inherits");
    }
}
