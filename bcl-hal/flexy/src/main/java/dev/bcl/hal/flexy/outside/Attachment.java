package dev.bcl.hal.flexy.outside;

import java.util.List;

/** A file that goes with a mail or a form. {@code field} is the form's field, and empty in a mail. */
public record Attachment(String field, String name, String contentType, String content) {
    /** The size of all their contents. */
    public static long bytes(List<Attachment> attachments) {
        return attachments.stream()
                .mapToLong(attachment -> attachment.content.length())
                .sum();
    }
}
