package dev.bcl.tools.scenario;

import java.io.StringWriter;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Results in the XML format that CI servers know from JUnit. */
public final class JunitReport {
    private JunitReport() {}

    public static String of(List<Result> results) {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeCharacters("\n");
            xml.writeStartElement("testsuite");
            xml.writeAttribute("name", "scenarios");
            xml.writeAttribute("tests", Integer.toString(results.size()));
            xml.writeAttribute("failures", count(results, Result.Verdict.FAIL));
            xml.writeAttribute("errors", count(results, Result.Verdict.ERROR));
            xml.writeAttribute("skipped", "0");
            xml.writeAttribute(
                    "time", seconds(results.stream().map(Result::took).reduce(Duration.ZERO, Duration::plus)));
            for (Result result : results) {
                xml.writeCharacters("\n  ");
                testCase(xml, result);
            }
            xml.writeCharacters("\n");
            xml.writeEndDocument();
            xml.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return text + "\n";
    }

    private static void testCase(XMLStreamWriter xml, Result result) throws XMLStreamException {
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", "scenarios");
        xml.writeAttribute("name", legal(result.file().toString()));
        xml.writeAttribute("time", seconds(result.took()));
        if (result.verdict() != Result.Verdict.PASS) {
            xml.writeStartElement(result.verdict() == Result.Verdict.FAIL ? "failure" : "error");
            xml.writeAttribute(
                    "message", legal(result.message().lines().findFirst().orElse("")));
            xml.writeCharacters(legal(result.toString()));
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    private static String count(List<Result> results, Result.Verdict verdict) {
        return Long.toString(
                results.stream().filter(result -> result.verdict() == verdict).count());
    }

    private static String seconds(Duration time) {
        return String.format(Locale.ROOT, "%.3f", time.toMillis() / 1000.0);
    }

    /** XML cannot hold most control characters, not even escaped, and a program can print them. */
    private static String legal(String text) {
        return text.replaceAll("[\\p{Cntrl}&&[^\n\t]]", "?");
    }
}
