package dev.bcl.hal.io.http;

/** Refuses a request. The message is the reply's text. */
public final class HttpError extends RuntimeException {
    private final int status;

    public HttpError(int status, String message) {
        super(message, null, false, false);
        this.status = status;
    }

    public Response response() {
        return Response.text(status, String.valueOf(getMessage()));
    }
}
