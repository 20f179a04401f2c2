package guidetube.tubesheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/** Supplies what fastexcel lacks: a limit on the unpacked size, strict workbooks, ISO dates and merged cells. */
final class XlsxArchive {
    private static final Pattern MERGED = Pattern.compile("mergeCell ref=\"([A-Z]{1,3}\\d{1,7}:[A-Z]{1,3}\\d{1,7})\"");
    private static final Pattern RELATIONSHIP =
            Pattern.compile("Relationship(?=[^<>]*? Id=\"([^\"]*)\")(?=[^<>]*? Target=\"(?:[^\"]*/)?([^\"/]*)\")");
    private static final Pattern ISO_DATE = Pattern.compile(" t=\"d\"(?=[^<>]*+>)");

    /** A formula that gave empty text, which fastexcel does not tell from one that was never calculated. */
    private static final Pattern EMPTY_TEXT_RESULT =
            Pattern.compile("( t=\"str\"[^<>]*+><f[^<]*+(?:</f>)?)<v(?:/>|></v>)");

    private final ByteArrayOutputStream repacked = new ByteArrayOutputStream();
    private final Map<String, String> fileOfSheetId = new HashMap<>();
    private final Map<String, List<CellRangeAddress>> mergedByFile = new HashMap<>();
    private boolean asksForCalculation;

    XlsxArchive(byte[] bytes, Problems problems) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                        .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                        .get();
                var out = new ZipOutputStream(repacked)) {
            requireSmallUnpacked(zip, problems);
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    // This encoding keeps every byte, and all that is looked for is ASCII.
                    String part = new String(in.readAllBytes(), ISO_8859_1);
                    survey(entry.getName(), part);
                    out.putNextEntry(new ZipEntry(entry.getName()));
                    out.write(transitional(part).getBytes(ISO_8859_1));
                }
            }
        }
    }

    /** The workbook in the form that fastexcel reads. */
    byte[] bytes() {
        return repacked.toByteArray();
    }

    List<CellRangeAddress> merged(String sheetId) {
        return mergedByFile.getOrDefault(fileOfSheetId.getOrDefault(sheetId, ""), List.of());
    }

    /** A program that writes formulas without calculating them sets this, and may store 0 for each. */
    boolean asksForCalculation() {
        return asksForCalculation;
    }

    private void survey(String path, String part) {
        String file = path.substring(path.lastIndexOf('/') + 1);
        if (file.equals("workbook.xml.rels")) {
            for (Matcher link = RELATIONSHIP.matcher(part); link.find(); ) {
                fileOfSheetId.put(link.group(1), link.group(2));
            }
        } else if (file.equals("workbook.xml")) {
            asksForCalculation = part.contains("fullCalcOnLoad=\"1\"");
        } else if (part.contains("mergeCell ")) {
            mergedByFile.put(
                    file,
                    MERGED.matcher(part)
                            .results()
                            .map(range -> CellRangeAddress.valueOf(range.group(1)))
                            .toList());
        }
    }

    private static String transitional(String part) {
        String xml = part.replace(
                        "http://purl.oclc.org/ooxml/spreadsheetml/main",
                        "http://schemas.openxmlformats.org/spreadsheetml/2006/main")
                .replace(
                        "http://purl.oclc.org/ooxml/officeDocument/relationships",
                        "http://schemas.openxmlformats.org/officeDocument/2006/relationships");
        return ISO_DATE.matcher(EMPTY_TEXT_RESULT.matcher(xml).replaceAll("$1<v> </v>"))
                .replaceAll(" t=\"str\"");
    }

    /** Measures the size by unpacking, since an archive can understate it. */
    private static void requireSmallUnpacked(ZipFile zip, Problems problems) throws IOException {
        long left = InputLimits.UNPACKED_BYTES;
        byte[] buffer = new byte[1 << 16];
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            try (InputStream in = zip.getInputStream(entry)) {
                for (int read = 0; read >= 0; read = in.read(buffer)) {
                    left -= read;
                    if (left < 0) {
                        throw problems.fatal(
                                0,
                                "the workbook unpacks to more than the limit of " + (InputLimits.UNPACKED_BYTES >> 20)
                                        + " MiB");
                    }
                }
            }
        }
    }
}
