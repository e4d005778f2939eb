package app.vitrine.transfer.wordpress;

import app.vitrine.platform.text.Text;
import java.util.List;
import java.util.Map;

/** An element of an export, under its name with the prefix that WordPress gives it. */
record WxrNode(String name, Map<String, String> attributes, String content, List<WxrNode> children) {
    List<WxrNode> all(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).toList();
    }

    /** A child's content as one line; empty if there is none. */
    String line(String childName) {
        return Text.line(raw(childName));
    }

    String raw(String childName) {
        return children.stream()
                .filter(child -> child.name.equals(childName))
                .findFirst()
                .map(WxrNode::content)
                .orElse("");
    }

    /** The values of an item's custom field. */
    List<String> meta(String key) {
        return all("wp:postmeta").stream()
                .filter(meta -> meta.line("wp:meta_key").equals(key))
                .map(meta -> meta.line("wp:meta_value"))
                .toList();
    }
}
