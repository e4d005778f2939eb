package app.vitrine.transfer.files;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import app.vitrine.catalogue.ItemPicture;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.form.Upload;
import app.vitrine.transfer.items.plan.CollectionDesign;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * What an export with files holds beside its sheet, as {@code vitrine.json}. Every later version must still read it.
 *
 * @param files by their paths in the ZIP
 */
public record ExportManifest(CollectionDesign collection, Map<String, FileDetails> files) {
    public static final String NAME = "vitrine.json";

    static final int MAX_MEGABYTES = 10;

    private static final Jsonb JSON = JsonbBuilder.create();

    public ExportManifest {
        requireNonNull(collection);
        files = Map.copyOf(files);
    }

    /** How an item shows a file. {@code turns} are quarter turns clockwise. */
    public record FileDetails(
            String alt, String caption, int turns, @Nullable Boolean forStaff) {
        static final FileDetails NONE = new FileDetails("", "", 0, false);

        public FileDetails {
            alt = StringUtils.left(requireNonNullElse(alt, ""), ItemPicture.MAX_ALT_LENGTH);
            caption = StringUtils.left(requireNonNullElse(caption, ""), ItemPicture.MAX_CAPTION_LENGTH);
            turns = Math.floorMod(turns, 4);
        }
    }

    /** Throws {@link InvalidException} for a damaged file. Going on without it would make private fields public. */
    static ExportManifest read(Upload file) {
        try (InputStream content = BoundedInputStream.builder()
                .setPath(file.file())
                .setMaxCount(MAX_MEGABYTES * 1024L * 1024)
                .get()) {
            return JSON.fromJson(content, ExportManifest.class);
        } catch (IOException | RuntimeException damaged) {
            throw new InvalidException(Message.of("zip.manifestDamaged", NAME));
        }
    }

    public String toJson() {
        return JSON.toJson(this);
    }

    /** The export may have been unpacked into a folder since. */
    FileDetails detailsOf(String path) {
        return files.getOrDefault(path.replaceFirst("^.*/(?=files/[^/]+/[^/]+$)", ""), FileDetails.NONE);
    }
}
