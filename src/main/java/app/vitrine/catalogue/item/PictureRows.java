package app.vitrine.catalogue.item;

import static java.util.Objects.requireNonNull;

import app.vitrine.catalogue.ItemPicture;
import app.vitrine.media.PictureService;
import app.vitrine.media.PictureSummary;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.form.Form;
import app.vitrine.platform.web.form.Upload;
import app.vitrine.platform.web.http.Address;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * The pictures in an item's form. Uploads are stored at once and carried in hidden fields, so they survive a validation
 * error.
 */
public final class PictureRows {
    private final List<Row> rows = new ArrayList<>();
    private final boolean someAreGone;

    /**
     * One picture; it stays in the form until the save, even when it is ticked to be removed.
     *
     * @param turns the quarter turns clockwise that the save will give it
     */
    public record Row(ItemPicture shown, int turns, boolean removed) {
        static Row of(ItemPicture shown) {
            return new Row(shown, 0, false);
        }

        public PictureSummary picture() {
            return shown.picture();
        }
    }

    /** As they were sent, in the order asked for, and then the stored ones that the form did not know of. */
    PictureRows(List<ItemPicture> stored, Form form, PictureService pictures) {
        List<Long> sent = form.values("ref-picture").stream()
                .map(Address::parseId)
                .distinct()
                .toList();
        Map<Long, PictureSummary> known = pictures.find(sent);
        Map<Long, String> sources = stored.stream()
                .collect(Collectors.toMap(each -> each.picture().id(), ItemPicture::source, (first, other) -> first));
        someAreGone = known.size() < sent.size();
        sent.stream()
                .filter(known::containsKey)
                .sorted(Comparator.comparingDouble(id -> place(form.value("ref-place-" + id), sent.indexOf(id) + 1)))
                .forEach(id -> rows.add(new Row(
                        new ItemPicture(
                                        requireNonNull(known.get(id)),
                                        form.value("alt-" + id),
                                        form.value("caption-" + id),
                                        sources.getOrDefault(id, ""))
                                .withPrivate(form.values("ref-private").contains(id.toString())),
                        Math.floorMod(NumberUtils.toInt(form.value("ref-turns-" + id)), 4),
                        form.values("ref-remove").contains(id.toString()))));
        stored.forEach(this::add);
    }

    /**
     * Stores the valid files. Throws {@link InvalidException} naming each rejected one, or if a picture of the form was
     * deleted.
     */
    void upload(Form form, PictureService pictures) {
        List<String> refusals = new ArrayList<>();
        if (someAreGone) {
            refusals.add(Message.of("item.pictures.gone").text());
        }
        for (Upload upload : form.uploads()) {
            try {
                ItemPicture added = ItemPicture.of(pictures.store(upload), "");
                add(added.withPrivate(
                        added.isPrivate() || form.values("ref-private").contains("new")));
            } catch (InvalidException refused) {
                refusals.add(refused.reason().text());
            }
        }
        new Problems()
                .addIf(
                        !refusals.isEmpty(),
                        "pictures",
                        Message.of("item.pictures.refused", String.join("\n", refusals)))
                .throwIfAny();
    }

    /** Those that are not removed, rotated as asked, after those of the {@code earlier} ones that the form lacks. */
    List<ItemPicture> kept(List<ItemPicture> earlier, PictureService pictures) {
        return Stream.concat(earlier.stream().filter(this::lacks).map(Row::of), rows.stream())
                .filter(row -> !row.removed())
                .map(row -> new ItemPicture(
                        pictures.rotate(row.picture(), row.turns())
                                .withPrivate(row.shown().isPrivate()),
                        row.shown().alt(),
                        row.shown().caption(),
                        row.shown().source()))
                .toList();
    }

    public List<Row> getRows() {
        return rows;
    }

    private void add(ItemPicture shown) {
        if (lacks(shown)) {
            rows.add(Row.of(shown));
        }
    }

    private boolean lacks(ItemPicture shown) {
        return rows.stream()
                .noneMatch(row -> row.picture().id() == shown.picture().id());
    }

    /** The sort key for a picture. The half step puts a moved picture before or after the one that had its position. */
    private static double place(String wanted, int current) {
        int place = wanted.matches("\\d{1,4}") ? Integer.parseInt(wanted) : current;
        return place + Integer.signum(place - current) / 2.0;
    }
}
