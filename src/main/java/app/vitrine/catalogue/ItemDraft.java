package app.vitrine.catalogue;

import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.LinkType;
import app.vitrine.catalogue.type.LongTextType;
import app.vitrine.catalogue.type.value.ValueLists;
import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;

/**
 * An item as it was typed. Whatever was left out is empty.
 *
 * @param values by the slugs of the collection's fields
 * @param pictures in order; the first is the one on its card
 */
public record ItemDraft(
        List<String> makers,

        @Size(max = ItemDraft.MAX_NAME_LENGTH, message = "form.tooLong")
        String name,

        Map<String, List<String>> values,

        PictureRefs refs,

        @Size(max = LongTextType.MAX_LENGTH, message = "form.tooLong")
        String description,

        @Size(max = ItemDraft.MAX_PICTURES, message = "item.pictures.tooMany")
        List<ItemPicture> pictures,

        boolean published) {

    /** What a new item starts from. */
    public static final ItemDraft BLANK = new ItemDraft(List.of(), "", Map.of(), PictureRefs.NONE, "", List.of(), true);

    public static final int MAX_NAME_LENGTH = 1000;

    public static final int MAX_PICTURES = 100;

    public ItemDraft {
        makers = ValueLists.tidy(makers);
        name = Text.line(name);
        values = Map.copyOf(values);

        description = Text.block(description);
        pictures = List.copyOf(pictures);
    }

    /** The makers' names as one text. */
    public String maker() {
        return ValueLists.join(makers);
    }

    public List<String> valuesOf(FieldDefinition field) {
        return values.getOrDefault(field.slug(), List.of());
    }

    /** The rules that are the same in every collection. */
    Problems check() {
        return Problems.in(this)
                .addIf(
                        makers.stream().anyMatch(maker -> maker.length() > Maker.MAX_NAME_LENGTH),
                        "maker",
                        Message.of("form.tooLong", Maker.MAX_NAME_LENGTH))
                .addIf(
                        makers.size() > ValueLists.MAX_VALUES,
                        "maker",
                        Message.of("value.tooMany", ValueLists.MAX_VALUES))
                .addIf(
                        refs.all().stream().anyMatch(ref -> ref.length() > LinkType.MAX_LENGTH),
                        "imageUrl",
                        Message.of("form.tooLong", LinkType.MAX_LENGTH))
                .addIf(
                        !refs.urls().stream().allMatch(LinkType::isWebAddress),
                        "imageUrl",
                        Message.of("value.expected.LINK"))
                .addIf(
                        Math.max(refs.urls().size(), refs.files().size()) > MAX_PICTURES,
                        "imageUrl",
                        Message.of("item.pictures.tooMany", MAX_PICTURES))
                .addIf(
                        pictures.stream().anyMatch(picture -> picture.alt().length() > ItemPicture.MAX_ALT_LENGTH),
                        "pictures",
                        Message.of("item.alt.tooLong", ItemPicture.MAX_ALT_LENGTH))
                .addIf(
                        pictures.stream()
                                .anyMatch(picture -> picture.caption().length() > ItemPicture.MAX_CAPTION_LENGTH),
                        "pictures",
                        Message.of("item.caption.tooLong", ItemPicture.MAX_CAPTION_LENGTH));
    }
}
