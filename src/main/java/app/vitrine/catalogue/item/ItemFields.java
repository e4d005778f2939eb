package app.vitrine.catalogue.item;

import app.vitrine.catalogue.ItemDraft;
import app.vitrine.catalogue.ItemPicture;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.FieldInput;
import app.vitrine.catalogue.type.value.ValueLists;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.form.Form;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** What is typed into an item's form. */
public final class ItemFields {
    private final ItemDraft stored;
    private final List<String> makers;
    private final List<FieldInput> inputs;
    private String maker;
    private String name;
    private String imageUrl;
    private String description;
    private boolean published;

    /** {@code makers} are the names to suggest. */
    ItemFields(ItemDraft stored, List<String> makers, List<FieldInput> inputs) {
        this.stored = stored;
        this.makers = makers;
        this.inputs = inputs;
        maker = stored.maker();
        name = stored.name();
        imageUrl = stored.refs().urlLines();
        description = stored.description();
        published = stored.published();
    }

    ItemDraft toDraft(Form form, List<ItemPicture> pictures) {
        requireAFieldForAllThatWasTyped(form);
        inputs.forEach(input -> input.requireRoomFor(form));
        return new ItemDraft(
                ValueLists.split(maker, stored.makers().isEmpty() ? makers : stored.makers()),
                name,
                inputs.stream()
                        .collect(Collectors.toMap(input -> input.getField().slug(), FieldInput::typed)),
                stored.refs().withUrls(imageUrl.lines().toList()),
                description,
                pictures,
                published);
    }

    /** An admin may have removed a field while the form was open. */
    private void requireAFieldForAllThatWasTyped(Form form) {
        Set<String> known =
                inputs.stream().map(input -> input.getField().inputName()).collect(Collectors.toSet());
        String orphaned = form.fields().entrySet().stream()
                .filter(sent ->
                        sent.getKey().startsWith(FieldDefinition.INPUT_PREFIX) && !known.contains(sent.getKey()))
                .flatMap(sent -> sent.getValue().stream())
                .filter(text -> !text.isBlank())
                .collect(Collectors.joining(", "));
        if (!orphaned.isEmpty()) {
            throw new InvalidException(Message.of("item.fieldRemoved", orphaned));
        }
    }

    public List<String> getMakers() {
        return makers;
    }

    public List<FieldInput> getInputs() {
        return inputs;
    }

    public String getMaker() {
        return maker;
    }

    public void setMaker(String maker) {
        this.maker = maker;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public String getImageUrl() {
        return imageUrl;
    }

    public void setImageUrl(String imageUrl) {
        this.imageUrl = imageUrl;
    }

    public String getDescription() {
        return description;
    }

    public void setDescription(String description) {
        this.description = description;
    }

    public boolean isPublished() {
        return published;
    }

    public void setPublished(boolean published) {
        this.published = published;
    }
}
