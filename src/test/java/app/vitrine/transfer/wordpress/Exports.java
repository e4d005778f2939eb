package app.vitrine.transfer.wordpress;

/** Writes small WordPress exports. */
final class Exports {
    private Exports() {}

    static String of(String site, String... items) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<rss><channel><link>https://" + site + "</link>"
                + "<wp:wxr_version>1.2</wp:wxr_version>" + String.join("\n", items) + "</channel></rss>";
    }

    /** A published post. An element in {@code more} wins over the usual one of its name. */
    static String post(int id, String title, String html, String more) {
        return "<item>" + more + "<title><![CDATA[" + title + "]]></title><dc:creator>jo</dc:creator>"
                + "<content:encoded><![CDATA[" + html + "]]></content:encoded><wp:post_id>" + id + "</wp:post_id>"
                + "<wp:post_date>2015-06-01 14:00:00</wp:post_date><wp:post_date_gmt>2015-06-01 12:00:00"
                + "</wp:post_date_gmt>"
                + "<wp:status>publish</wp:status><wp:post_type>post</wp:post_type></item>";
    }

    static String attachment(int id, int parent, String url) {
        return post(
                id,
                "File",
                "",
                "<wp:post_type>attachment</wp:post_type><wp:post_parent>" + parent
                        + "</wp:post_parent><wp:attachment_url>" + url + "</wp:attachment_url>");
    }
}
