package drvverify.report.page;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A short name that depends only on what is added, and so is the same in every run. */
final class Fingerprint {
    private static final int BYTES = 8;

    private final MessageDigest digest;

    Fingerprint() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    Fingerprint add(Object... texts) {
        for (Object text : texts) {
            digest.update((text + "\0").getBytes(StandardCharsets.UTF_8));
        }
        return this;
    }

    String finish() {
        return HexFormat.of().formatHex(digest.digest(), 0, BYTES);
    }
}
