package dev.bcl.runtime.ewon.outside;

/** A file that goes with a mail or a form. {@code field} is the form's field, and empty in a mail. */
public record Attachment(String field, String name, String contentType, String content) {}
