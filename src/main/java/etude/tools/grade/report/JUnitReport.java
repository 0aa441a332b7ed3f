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
    private final Report report;
    private final XMLStreamWriter xml;

    private JUnitReport(Report report, XMLStreamWriter xml) {
        this.report = report;
        this.xml = xml;
    }

    static String of(Report report) {
        StringWriter text = new StringWriter();
        try {
            new JUnitReport(report, XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text)).document();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return text + "\n";
    }

    private void document() throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        open("testsuite");
        xml.writeAttribute("name", "etude grade");
        List<Result> results = report.results();
        xml.writeAttribute("tests", Integer.toString(results.size()));
        xml.writeAttribute(
                "failures",
                Long.toString(
                        results.stream().filter(result -> !result.passed()).count()));
        xml.writeAttribute("errors", "0");
        for (Result result : results) {
            testCase(result);
        }
        xml.writeCharacters("\n");
        xml.writeEndDocument();
        xml.flush();
    }

    private void testCase(Result result) throws XMLStreamException {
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
