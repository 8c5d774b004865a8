package org.plumbline.workbook.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.plumbline.formats.Input;
import org.plumbline.model.Location;

/** Unpacks a workbook once without keeping it, as the library that reads it checks neither sizes nor checksums. */
final class Packing {

    /** In bytes: more than a full sheet of observations, and a bound on what a small file can unpack to. */
    private static final long LARGEST_UNPACKED = 1_000_000_000;

    /** Ten for each of the most sheets that are read. */
    private static final int MOST_PARTS = 10_000;

    private static final Pattern ISO_DATE = Pattern.compile("(<(?:\\w+:)?c\\s[^<>]*?\\bt\\s*=\\s*)[\"']d[\"']");

    private final Input input;
    private final Location place;
    private final WorkbookFacts facts;
    private boolean holdsWorkbook;

    Packing(Input input) {
        this.input = input;
        place = new Location(input.name(), 0);
        facts = new WorkbookFacts(input.name());
    }

    /** Refuses a workbook that is damaged or too large, and tells what its parts say of it. */
    WorkbookFacts check() {
        return Workbook.guarded(input.name(), () -> {
            try (ZipFile zip = open()) {
                List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
                if (entries.size() > MOST_PARTS
                        || entries.stream()
                                        .mapToDouble(part -> Math.abs((double) part.getSize()))
                                        .sum()
                                > LARGEST_UNPACKED) {
                    throw WorkbookMessages.TOO_LARGE.refusalAt(place, MOST_PARTS);
                }
                for (ZipArchiveEntry part : entries) {
                    checkBytes(zip, part);
                    holdsWorkbook |= "[Content_Types].xml".equalsIgnoreCase(part.getName());
                    if (part.getName().matches("(?i).*\\.(xml|rels)")) {
                        try (InputStream bytes = zip.getInputStream(part)) {
                            facts.learn(part, bytes);
                        }
                    }
                }
                return facts;
            }
        });
    }

    /** Whether the checked archive is an Office file at all. */
    boolean holdsWorkbook() {
        return holdsWorkbook;
    }

    /** The workbook for the library, which does not know cells that store a date as text; they become plain texts. */
    InputStream readable() throws IOException {
        if (!facts.hasIsoDates()) {
            return input.bytes();
        }
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        try (ZipFile zip = open();
                ZipOutputStream out = new ZipOutputStream(copy)) {
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                out.putNextEntry(new ZipEntry(part.getName()));
                try (InputStream bytes = zip.getInputStream(part)) {
                    String content = new String(bytes.readAllBytes(), StandardCharsets.ISO_8859_1);
                    out.write(ISO_DATE.matcher(content).replaceAll("$1\"str\"").getBytes(StandardCharsets.ISO_8859_1));
                }
            }
        }
        return new ByteArrayInputStream(copy.toByteArray());
    }

    private ZipFile open() throws IOException {
        return ZipFile.builder()
                .setSeekableByteChannel(
                        new SeekableInMemoryByteChannel(input.bytes().readAllBytes()))
                .get();
    }

    /** A part that is larger than it claims is given up one byte later. */
    private void checkBytes(ZipFile zip, ZipArchiveEntry part) throws IOException {
        CRC32 checksum = new CRC32();
        byte[] buffer = new byte[1 << 14];
        long size = 0;
        try (InputStream bytes = zip.getInputStream(part)) {
            for (int count = 0; count >= 0 && size <= part.getSize(); count = bytes.read(buffer)) {
                checksum.update(buffer, 0, count);
                size += count;
            }
        }
        if (size != part.getSize() || checksum.getValue() != part.getCrc()) {
            throw Workbook.damaged(input.name(), part.getName() + " is damaged");
        }
    }
}
