package app.vitrine.platform.backup;

import static java.util.Objects.requireNonNull;

import app.vitrine.platform.config.DataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads stored files against their checksums: those in the folders of backups, and the site's own. */
public record RotCheck(DataFolder data, List<BackupFolder> folders) {
    /**
     * The paths of the files that are missing or damaged, among those whose names are {@code due}. With {@code mend}, a
     * picture file is replaced from any place where it is whole, and then not reported.
     */
    public List<Path> run(Predicate<String> due, boolean mend) throws IOException {
        List<Path> damaged = new ArrayList<>();
        Map<StoredFile, List<DataFolder>> places = new HashMap<>();
        for (BackupFolder folder : folders) {
            folder.list().stream()
                    .filter(backup -> due.test(backup.name()) && !isWhole(backup))
                    .forEach(backup -> damaged.add(backup.file()));
            folder.files()
                    .values()
                    .forEach(file -> places.computeIfAbsent(file, any -> new ArrayList<>())
                            .add(folder.store()));
        }
        for (Map.Entry<StoredFile, List<DataFolder>> entry : places.entrySet()) {
            StoredFile file = entry.getKey();
            if (due.test(file.name()) || !entry.getValue().stream().allMatch(file::seemsToBeIn)) {
                check(file, entry.getValue(), mend).forEach(place -> damaged.add(place.picture(file.name())));
            }
        }
        return damaged;
    }

    /** Returns the places where it is still damaged. The site may have deleted its own since. */
    private List<DataFolder> check(StoredFile file, List<DataFolder> stores, boolean mend) throws IOException {
        Map<Boolean, List<DataFolder>> byState = Stream.concat(
                        Stream.of(data).filter(site -> Files.exists(site.picture(file.name()))), stores.stream())
                .collect(Collectors.partitioningBy(file::isWholeIn));
        List<DataFolder> whole = requireNonNull(byState.get(true));
        List<DataFolder> damaged = new ArrayList<>();
        for (DataFolder place : requireNonNull(byState.get(false))) {
            if (mend && !whole.isEmpty() && file.copy(whole.get(0), place)) {
                Logger.getLogger(RotCheck.class.getName())
                        .warning(() -> place.picture(file.name()) + " was damaged, and has been replaced; check"
                                + " that disk");
            } else {
                damaged.add(place);
            }
        }
        return damaged;
    }

    private static boolean isWhole(KeptBackup backup) {
        try {
            BackupFile.verify(backup.file());
            return true;
        } catch (IOException damaged) {
            return false;
        }
    }
}
