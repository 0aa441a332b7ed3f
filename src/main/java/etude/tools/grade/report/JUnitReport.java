package etude.tools.grade.report;

import etude.tools.grade.CaseFailure;
import etude.tools.grade.Report;
import etude.tools.grade.Result;
import java.io.StringWriter;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** The report as JUnit XML, which CI systems display. */
final class JUnitReport {
    private interface Content {
        void writeTo(JUnitReport writer) throws XMLStreamException;
    }

    private final XMLStreamWriter xml;

    private JUnitReport(XMLStreamWriter xml) {
        this.xml = xml;
    }

    static String of(Report report) {
        return document(writer -> writer.results(report));
    }

    static String ofRefusal(String reason) {
        return document(writer -> writer.refusal(reason));
    }

    private static String document(Content content) {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartDocument("UTF-8", "1.0");
            content.writeTo(new JUnitReport(xml));
            xml.writeCharacters("\n");
            xml.writeEndDocument();
            xml.flush();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return text + "\n";
    }

    private void results(Report report) throws XMLStreamException {
        List<Result> results = report.results();
        openSuite(
                results.size(),
                results.stream().filter(result -> !result.passed()).count(),
                0);
        for (Result result : results) {
            testCase(result, report);
        }
    }

    private void refusal(String reason) throws XMLStreamException {
        openSuite(1, 0, 1);
        open("testcase");
        xml.writeAttribute("name", "setup");
        open("error");
        xml.writeCharacters(Excerpts.safeLines(reason));
        xml.writeEndElement();
        xml.writeEndElement();
    }

    private void openSuite(long tests, long failures, long errors) throws XMLStreamException {
        open("testsuite");
        xml.writeAttribute("name", "etude grade");
        xml.writeAttribute("tests", Long.toString(tests));
        xml.writeAttribute("failures", Long.toString(failures));
        xml.writeAttribute("errors", Long.toString(errors));
    }

    private void testCase(Result result, Report report) throws XMLStreamException {
        open("testcase");
        xml.writeAttribute("classname", result.test().language().toString());
        xml.writeAttribute("name", Excerpts.safe(result.test().name()));
        if (result.failure().isPresent()) {
            CaseFailure failure = result.failure().get();
            open("failure");
            xml.writeAttribute("type", failure.verdict().toString());
            xml.writeAttribute("message", Excerpts.safe(failure.summary()));
            xml.writeCharacters(FailureText.of(result, failure, report));
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    private void open(String element) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
    }
}
