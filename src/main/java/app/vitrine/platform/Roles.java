package app.vitrine.platform;

/** The role names of {@code @RolesAllowed} and {@code web.xml}. A caller holds their own role and all below it. */
public final class Roles {
    public static final String ADMIN = "admin";
    public static final String EDITOR = "editor";
    public static final String AUTHOR = "author";
    public static final String MEMBER = "member";

    private Roles() {}
}
