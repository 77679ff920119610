package dev.bcl.hal.barix.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.hal.io.http.HttpExchange;
import dev.bcl.runtime.barix.model.Edition;
import dev.bcl.runtime.outside.Endpoint;
import java.util.function.Consumer;

/**
 * Fills in the tags of one dynamic page. All values are read at one moment, except that an {@code &LBAS(2,...)} tag
 * waits for the program.
 */
final class PageRendering implements CgiGateway.Call {
    private final Edition edition;
    private final CgiGateway gateway;
    private final TagValues values;
    private final PageServer pages;
    private final HttpExchange exchange;
    private final PageText source;
    private final String page;
    private final Consumer<String> reply;
    private final StringBuilder out = new StringBuilder();
    private int position;
    private String call = "";
    private boolean proceeding;
    private boolean waits;

    PageRendering(
            Edition edition,
            CgiGateway gateway,
            TagValues values,
            PageServer pages,
            HttpExchange exchange,
            PageText source,
            Consumer<String> reply) {
        this.edition = edition;
        this.gateway = gateway;
        this.values = values;
        this.pages = pages;
        this.exchange = exchange;
        this.source = source;
        page = source.bytes();
        this.reply = reply;
    }

    void proceed() {
        proceeding = true;
        while (!waits) {
            PageTag tag = PageTag.next(page, position, edition).orElse(null);
            if (tag == null) {
                reply.accept(out.append(page, position, page.length()).toString());
                return;
            }
            out.append(page, position, tag.start());
            position = tag.end();
            if (values.callsProgram(tag)) {
                call = tag.text(1);
                waits = true;
                gateway.submit(this);
            } else {
                out.append(values.of(tag, inBareAttribute())
                        .map(source::encode)
                        .orElseGet(() -> page.substring(tag.start(), tag.end())));
            }
        }
        proceeding = false;
    }

    /**
     * Whether the output ends in an unquoted attribute, as in {@code <input value=}. The vendor's pages are written
     * that way.
     */
    private boolean inBareAttribute() {
        return out.length() > 0 && out.charAt(out.length() - 1) == '=' && out.lastIndexOf("<") > out.lastIndexOf(">");
    }

    private void resume(String text) {
        out.append(text);
        waits = false;
        if (!proceeding) {
            pages.attempt(exchange, this::proceed);
        }
    }

    @Override
    public String text() {
        return call;
    }

    @Override
    public boolean inPage() {
        return true;
    }

    @Override
    public Endpoint client() {
        return exchange.request().client();
    }

    @Override
    public boolean waiting() {
        return exchange.isOpen();
    }

    @Override
    public void answered(byte[] written, String last) {
        resume(source.encode(new String(written, ISO_8859_1)));
    }

    @Override
    public void refused(CgiGateway.Refusal refusal, String why) {
        if (refusal == CgiGateway.Refusal.UNHANDLED || refusal == CgiGateway.Refusal.STOPPED) {
            resume(TagValues.NO_VARIABLE);
        } else {
            exchange.reply(BasicCgiCall.response(refusal, why));
        }
    }
}
