package app.vitrine.platform.backup;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import app.vitrine.platform.config.DataFolder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Kept backups, and one copy of each picture file that any of them needs. A backup's ZIP arrives after its files and is
 * deleted before them, so an interruption leaves every backup there complete.
 */
public record BackupFolder(Path root) {
    /** The newest first. */
    public List<KeptBackup> list() {
        return children()
                .flatMap(file -> KeptBackup.at(file).stream())
                .sorted(Comparator.comparing(KeptBackup::madeAt).reversed())
                .toList();
    }

    /** Makes a backup, copying only the files that are not here yet. Returns those that the site lacks. */
    List<String> add(DataFolder data, String name) throws IOException {
        Map<String, StoredFile> known = files();
        Predicate<String> present =
                picture -> known.containsKey(picture) && known.get(picture).seemsToBeIn(store());
        return Backup.make(data, root.resolve(name), present.negate(), (file, database, pictures) -> {
            List<StoredFile> files = new ArrayList<>();
            List<String> missing = new ArrayList<>();
            for (String picture : pictures) {
                try {
                    files.add(
                            present.test(picture)
                                    ? requireNonNull(known.get(picture))
                                    : StoredFile.copy(data.picture(picture), store().picture(picture)));
                } catch (NoSuchFileException gone) {
                    missing.add(picture);
                }
            }
            BackupFile.writeKept(file, database, files);
            return missing;
        });
    }

    /** Copies a backup from another folder, with those of its files that are not here yet. */
    void copy(KeptBackup backup) throws IOException {
        List<StoredFile> wanted = BackupFile.filesOf(backup.file()).stream()
                .filter(file -> !file.seemsToBeIn(store()))
                .toList();
        Backup.requireRoom(
                root,
                Files.size(backup.file())
                        + wanted.stream().mapToLong(StoredFile::size).sum());
        for (StoredFile file : wanted) {
            // One that is damaged there must not hold up the rest. The check that follows mends or reports it.
            file.copy(backup.store(), store());
        }
        if (Files.notExists(root.resolve(backup.name()))) {
            BackupFile.verify(backup.file());
            StoredFile.copy(backup.file(), root.resolve(backup.name()));
        }
    }

    /** Deletes the backups of the newest one's kind beyond {@code kept}, and then the files that no backup needs. */
    void prune(KeptBackup newest, int kept) throws IOException {
        // The new one stays even if the clock was set back.
        delete(list().stream()
                .filter(each -> each.kind() == newest.kind() && !each.name().equals(newest.name()))
                .skip(Math.max(0, kept - 1))
                .map(KeptBackup::file));
        Set<String> needed = new HashSet<>();
        for (KeptBackup backup : list()) {
            Optional<List<StoredFile>> files = filesOf(backup);
            if (files.isEmpty()) {
                // Nobody can tell what it needs, so everything stays for as long as it does.
                return;
            }
            files.get().forEach(file -> needed.add(file.name()));
        }
        for (Path folder : Stream.of(store().pictures(), store().originals())
                .filter(Files::isDirectory)
                .toList()) {
            try (Stream<Path> files = Files.find(folder, 2, (file, attributes) -> attributes.isRegularFile())) {
                delete(files.filter(file -> !needed.contains(file.getFileName().toString())));
            }
        }
    }

    /** Creates the folder, and removes what a server that was killed has left unfinished. */
    void prepare() throws IOException {
        DataFolder.createFolder(root);
        delete(children().filter(file -> file.getFileName().toString().startsWith(Backup.PARTIAL)));
    }

    /** By name, as the newest backup that needs each describes it. */
    Map<String, StoredFile> files() {
        Map<String, StoredFile> files = new HashMap<>();
        list().forEach(backup ->
                filesOf(backup).orElse(List.of()).forEach(file -> files.putIfAbsent(file.name(), file)));
        return files;
    }

    DataFolder store() {
        return new DataFolder(root);
    }

    private static Optional<List<StoredFile>> filesOf(KeptBackup backup) {
        try {
            return Optional.of(BackupFile.filesOf(backup.file()));
        } catch (IOException damaged) {
            return Optional.empty();
        }
    }

    private Stream<Path> children() {
        return Stream.of(requireNonNullElse(root.toFile().listFiles(), new File[0]))
                .map(File::toPath);
    }

    private static void delete(Stream<Path> files) throws IOException {
        for (Path file : files.toList()) {
            Files.deleteIfExists(file);
        }
    }
}
