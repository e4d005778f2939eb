package app.vitrine.support;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Unpacks and compresses as macOS does, with the files that it adds. */
public final class Finder {
    private Finder() {}

    public static Path unpack(Path zip, Path folder) throws IOException {
        try (ZipFile entries = new ZipFile(zip.toFile())) {
            for (ZipEntry entry : entries.stream().toList()) {
                Path file = folder.resolve(entry.getName());
                Files.writeString(Files.createDirectories(file.getParent()).resolve(".DS_Store"), "Icons");
                try (InputStream content = entries.getInputStream(entry)) {
                    Files.copy(content, file);
                }
            }
        }
        return folder;
    }

    public static Path compress(Path folder) throws IOException {
        Path file = folder.resolveSibling(folder.getFileName() + ".zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry(folder.getFileName() + "/"));
            for (Path each : filesIn(folder)) {
                Path name = folder.getParent().relativize(each);
                zip.putNextEntry(new ZipEntry("__MACOSX/" + name.resolveSibling("._" + name.getFileName())));
                zip.putNextEntry(new ZipEntry(name.toString()));
                Files.copy(each, zip);
            }
        }
        return file;
    }

    public static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }
}
